units = ['smooth', 'singular', 'hybrid', 'periodic', 'list', 'operator', 'fredholm', 'sweep']
scripts = ['hybrid_table']
