subdir('reproquad')
subdir('benchmarks')
