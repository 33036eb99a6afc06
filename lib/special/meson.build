lib_sources += files('bessel01.c', 'hankel.c')
