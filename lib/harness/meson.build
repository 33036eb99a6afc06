subdir('input')
subdir('output')
subdir('tables')
