units = ['forms', 'numbers', 'refusals']
