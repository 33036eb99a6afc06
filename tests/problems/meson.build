units = ['problem', 'values', 'closed_forms', 'hankel_kernel']
scripts = ['reference']
