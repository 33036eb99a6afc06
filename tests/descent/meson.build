units = ['laguerre', 'descent', 'refusals', 'sweep']
