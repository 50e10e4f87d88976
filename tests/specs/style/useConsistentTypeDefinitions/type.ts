interface Seat { row: number }
interface Booth<T> { size: T }
interface AcceptedForExtending extends Seat { size: number }
export default interface Hall { seats: Seat[] }
