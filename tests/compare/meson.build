units = ['gate', 'pieces', 'floor']
scripts = ['builtin', 'routes', 'faults', 'gates', 'output', 'study', 'docs']
