units = ['curve', 'far_field', 'near_field', 'corrections', 'threads']
scripts = ['command']
