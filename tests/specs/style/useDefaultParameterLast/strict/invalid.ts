function inferred(seats = 1, name: string) {}
function annotated(seats: number = 1, name: string) {}
class Trip { inferredInMethod(seats = 1, name: string) {} }
const typedByContext: Booking = (seats = 1, name) => {};
