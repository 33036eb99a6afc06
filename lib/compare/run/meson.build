lib_sources += files(
  'comparison.c',
  'entrants.c',
  'measure.c',
  'noise.c',
  'probe.c',
  'truth.c',
  'worker.c',
)
