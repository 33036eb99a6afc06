command_sources += files('obstacle.c', 'obstacle_options.c', 'obstacle_plots.c', 'study.c')
command_sources += files('common.c', 'grating.c', 'grating_study.c', 'grating_sweep.c', 'surface.c')
