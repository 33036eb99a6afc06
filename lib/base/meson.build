lib_sources += files('ball.c', 'dense.c', 'lu.c', 'memory.c', 'pages.c', 'names.c', 'status.c', 'text.c', 'utf8.c')
subdir('formula')
subdir('transform')
