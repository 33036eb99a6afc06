scripts = ['interface']

# This one builds the project twice more, so a plain `meson test` leaves it out.
test(
  'adoption/install',
  find_program('test_install.sh'),
  env: test_env,
  protocol: 'tap',
  suite: 'adoption',
  priority: 2,
  timeout: 1800,
)
if not meson.is_subproject()
  add_test_setup('quick', exclude_suites: 'adoption', is_default: true)
  add_test_setup('full')
endif
