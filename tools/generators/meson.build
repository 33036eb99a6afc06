executable('hybrid_table', 'hybrid_table.c', dependencies: internal_dep)
