interface Seat { row: number }
interface Booth<T> extends Seat, Box<T> { size: T }
export default interface Hall { seats: Seat[] }
