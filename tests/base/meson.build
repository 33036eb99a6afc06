units = ['dense', 'lu', 'memory', 'names', 'status', 'text']
scripts = ['locale']
