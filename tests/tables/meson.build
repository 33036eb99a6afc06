units = ['decimal', 'judge', 'markdown', 'order']
scripts = ['diff', 'files', 'full_run']
