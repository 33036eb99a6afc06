programs = ['table1', 'table2', 'table3', 'table4', 'table5', 'table6', 'table7', 'table8']
shared = files('errors.c', 'operator_truth.c', 'singularities.c', 'weights.c')
