units = ['smooth', 'singular', 'hybrid', 'periodic', 'list', 'operator', 'fredholm']
scripts = ['hybrid_table']
