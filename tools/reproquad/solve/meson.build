command_sources += files('study.c')
