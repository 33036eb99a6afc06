lib_sources += files('dense.c', 'memory.c', 'status.c', 'text.c', 'utf8.c')
subdir('formula')
subdir('transform')
