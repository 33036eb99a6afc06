units = ['bessel01', 'hankel']
scripts = ['coefficients']
