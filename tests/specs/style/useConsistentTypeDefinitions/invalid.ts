type Seat = { row: number };
export type Box<T> = { item: T };
