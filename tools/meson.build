subdir('reproquad')
if not meson.is_subproject()
  subdir('benchmarks')
  subdir('generators')
endif
