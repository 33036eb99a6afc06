lib_sources += files('lagrange.c')
