executable('hybrid_table', 'hybrid_table.c', dependencies: internal_dep)
executable('bessel_coefficients', 'bessel_coefficients.c', dependencies: internal_dep)
