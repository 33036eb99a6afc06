lib_sources += files('dense.c', 'memory.c', 'names.c', 'status.c', 'text.c', 'utf8.c')
subdir('formula')
subdir('transform')
