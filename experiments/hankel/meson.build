programs = ['table1', 'table2', 'table3', 'table4', 'table5']
shared = files('setup.c')
