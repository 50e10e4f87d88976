// should not generate diagnostics
interface Shelf { take(id: number): Book; take(title: string): Book; count(): number }
class Desk { static lend() {} close() {} lend() {} #close() {} }
interface WithAccessors { get size(): number; count(): number; set size(next: number) }
export function Loan(): void;
export function list() {}
export interface Loan {}
export declare function declared(): void;
export function between(): void;
export declare function declared(id: number): void;
export function implementedApart(): void;
export function other(): void;
export function implementedApart(id?: number) {}
