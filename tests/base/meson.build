units = ['dense', 'lu', 'memory', 'status', 'text']
scripts = ['locale']
