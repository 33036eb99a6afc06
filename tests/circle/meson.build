units = ['rule', 'operator']
