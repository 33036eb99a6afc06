units = ['forms', 'numbers', 'refusals']
scripts = ['commands']

mutations = executable(
  'reader-mutations',
  'test_mutations.c',
  'fuzz_reader.c',
  dependencies: test_dep,
)
test('reader/mutations', mutations, env: test_env, protocol: 'tap', suite: 'unit', timeout: 300)
