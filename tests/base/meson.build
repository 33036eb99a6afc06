units = ['dense', 'memory', 'status', 'text']
scripts = ['locale']
