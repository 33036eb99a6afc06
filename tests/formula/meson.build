units = ['formula', 'arithmetics']
