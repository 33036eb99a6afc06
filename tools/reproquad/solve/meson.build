command_sources += files('obstacle.c', 'obstacle_options.c', 'obstacle_plots.c', 'study.c')
