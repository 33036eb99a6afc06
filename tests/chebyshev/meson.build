units = ['hallen', 'loginterp', 'moments']
