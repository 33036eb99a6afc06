command_sources += files('check.c', 'compare.c', 'list.c', 'outcome.c', 'weights.c')
