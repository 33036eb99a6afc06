units = ['fft', 'roots']
