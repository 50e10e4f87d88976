// should not generate diagnostics
interface Shelf { take(at: number | string): Book }
interface Rack { take(at: number): Book; take(at: string): Book[]; put(): void; put(a: 1, b: 2): void }
