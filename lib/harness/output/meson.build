lib_sources += files('escape.c', 'escape_tex.c', 'file.c', 'sheet.c', 'sheet_formats.c', 'tap.c')
