bench_support = static_library(
  'bench',
  ['bench.c', 'peak.c'],
  dependencies: internal_dep,
  build_by_default: false,
)

foreach name : ['hankel', 'hankel_complex', 'grating_fill', 'kress_fill', 'log_integral',
                'principal_value', 'finite_part_scaling', 'loginterp_scaling', 'solve_memory', 'reader_scaling']
  if fs.exists(name + '.c')
    program = executable(name, name + '.c', link_with: bench_support, dependencies: internal_dep)
    benchmark(name, program, env: one_thread, verbose: true, timeout: 1800)
  endif
endforeach
