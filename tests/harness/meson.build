units = ['arguments', 'escape', 'file', 'sheet']
