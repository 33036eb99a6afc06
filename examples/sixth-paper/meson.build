project('sixth-paper', 'c', meson_version: '>=1.0')

test(
  'euler/table1',
  executable('table1', 'table1.c', dependencies: dependency('reproquad')),
  args: ['--tap', '--reference', meson.current_source_dir() / 'reference', '--out', 'results'],
  protocol: 'tap',
)
