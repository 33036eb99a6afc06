programs = []
shared = files()
