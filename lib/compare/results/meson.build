lib_sources += files(
  'album.c',
  'document.c',
  'gate.c',
  'plots.c',
  'ranking.c',
  'results.c',
  'sheets.c',
)
