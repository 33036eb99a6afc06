lib_sources += files('dense.c', 'memory.c', 'status.c', 'text.c')
subdir('formula')
subdir('transform')
