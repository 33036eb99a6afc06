# Each paper's directory sets `programs`, and `shared`: the sources of the set-up they have in common.
experiments = {}
paper_setups = {}
foreach paper : ['trapezoid', 'alpert', 'loginterp', 'hankel', 'grating']
  subdir(paper)
  if programs.length() == 0
    continue
  endif
  setup = static_library(paper + '-setup', shared, dependencies: internal_dep)
  paper_setups += {paper: setup}
  foreach name : programs
    id = paper / name
    program = executable(
      paper + '-' + name,
      id + '.c',
      link_with: setup,
      dependencies: internal_dep,
      install: true,
      install_dir: get_option('libexecdir') / 'reproquad' / 'experiments',
    )
    experiments += {id: program}
    if not meson.is_subproject()
      test(
        id,
        program,
        args: ['--tap', '--reference', reference_dir, '--out', results_dir, '--run', 'parent'],
        env: one_thread,
        protocol: 'tap',
        suite: paper,
        priority: 1,
        timeout: 300,
      )
    endif
  endforeach
endforeach
