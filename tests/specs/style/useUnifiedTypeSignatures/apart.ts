// should not generate diagnostics
interface Shelf { take(at: number): Book; take(title: string): Book }
interface Rack {
/** By place. */
take(key: number): Book;
/** By title. */
take(key: string): Book }
