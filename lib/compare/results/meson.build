lib_sources += files(
  'document.c',
  'gate.c',
  'plots.c',
  'ranking.c',
  'results.c',
  'sheets.c',
)
