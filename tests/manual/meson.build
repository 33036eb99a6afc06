scripts = ['command', 'docs', 'layers']
