interface Shelf { take(id: number): Book; count(): number; take(title: string): Book }
declare class Desk { lend(): void; close(): void; lend(days: number): void }
export function find(): void;
export function list(): void;
export function find(id?: number): void;
