function needsNoType(seats = 1, name) {}
