command_sources = []
foreach name : ['main', 'command', 'manual', 'run', 'diff', 'reference', 'problem_options']
  if fs.exists(name + '.c')
    command_sources += files(name + '.c')
  endif
endforeach
subdir('compare')
subdir('solve')

if fs.exists('main.c')
  reproquad = executable('reproquad', command_sources, dependencies: internal_dep, install: true)
endif
