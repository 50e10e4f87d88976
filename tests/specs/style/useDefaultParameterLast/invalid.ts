function book(seats = 1, name) {}
class Trip { constructor(private note = "", public to: string) {} }
