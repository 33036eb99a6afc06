scripts = ['version1']

# Like a user's program, it has the public headers and the shared library alone.
executable('compat-table', 'table.c', dependencies: reproquad_dep)
