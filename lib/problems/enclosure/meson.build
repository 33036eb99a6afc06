lib_sources += files(
  'expansion.c',
  'factors.c',
  'hankel_factor.c',
  'integrator.c',
  'panels.c',
  'path.c',
  'product.c',
)
