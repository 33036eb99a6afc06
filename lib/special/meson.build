lib_sources += files('bessel01.c', 'hankel.c')
lib_sources += files('hallen.c')
