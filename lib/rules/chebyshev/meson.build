lib_sources += files('basis.c', 'interpolant.c', 'moments.c', 'pieces.c', 'rule.c')
