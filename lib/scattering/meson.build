subdir('obstacle')
subdir('surface')
