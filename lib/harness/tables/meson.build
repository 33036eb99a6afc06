lib_sources += files('index.c', 'order.c')
