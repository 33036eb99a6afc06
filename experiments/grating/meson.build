programs = ['table1', 'table2', 'table3']
shared = files('setup.c')
