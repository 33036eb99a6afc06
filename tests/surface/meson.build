units = ['green', 'grating', 'grating_fill', 'grating_refusals', 'realline', 'rough']
scripts = ['solve']
