lib_sources += files('arguments.c', 'locate.c', 'usage.c')
subdir('reader')
