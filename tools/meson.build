subdir('reproquad')
subdir('benchmarks')
subdir('generators')
