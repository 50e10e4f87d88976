function inferred(seats = 1, name: string) {}
function annotated(seats: number = 1, name: string) {}
