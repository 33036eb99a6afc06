scripts = ['failures']
executable('fixture', 'fixture.c', dependencies: internal_dep)

# The gate must fail when a method is slightly wrong. perturb_PAPER.c wraps one library function at
# link time, so that the real table program runs on a perturbed method.
# paper: [table program, the library function that perturb_PAPER.c wraps]
perturbations = {
  'alpert': ['table2', 'rq_correction_alpert'],
  'grating': ['table1', 'rq_kress_log_weights'],
  'hankel': ['table4', 'rq_gauss_laguerre'],
  'loginterp': ['table4', 'rq_log_moments'],
  'trapezoid': ['table1', 'rq_circle_finite_part'],
}

foreach paper, perturbation : perturbations
  executable(
    'perturbed-' + paper,
    'perturb_' + paper + '.c',
    objects: experiments[paper / perturbation[0]].extract_all_objects(recursive: false),
    link_with: paper_setups[paper],
    link_args: '-Wl,--wrap=' + perturbation[1],
    dependencies: internal_dep,
  )
endforeach
