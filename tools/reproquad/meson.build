command_sources = []
foreach name : ['main', 'command', 'manual', 'run', 'programs', 'diff', 'stored', 'reference', 'problem_options']
  if fs.exists(name + '.c')
    command_sources += files(name + '.c')
  endif
endforeach
subdir('compare')
subdir('solve')

reproquad = executable('reproquad', command_sources, dependencies: internal_dep, install: true)
meson.override_find_program('reproquad', reproquad)
custom_target(
  'reproquad.1',
  output: 'reproquad.1',
  command: [reproquad, '--manual'],
  capture: true,
  install: true,
  install_dir: get_option('mandir') / 'man1',
)
