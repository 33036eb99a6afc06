units = ['gauss', 'graded_fejer', 'quadrature', 'tanh_sinh', 'null']
