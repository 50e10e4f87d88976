interface Shelf { take(at: number): Book; take(at: string): Book }
declare function ring(): void;
declare function ring(times: number): void;
declare class Bell { constructor(tone: () => void, loud?: boolean); constructor(tone: string, loud?: boolean); }
export function exported(at: number): void;
export function exported(at: string): void;
export function exported(at) {}
interface DifferentNames { take(at: number): Book; take(title: string): Book }
interface DifferentDocs {
  /** By place. */
  take(key: number): Book;
  /** By title. */
  take(key: string): Book;
}
interface AddsRest { log(): void; log(...parts: string[]): void }
interface AddsOptional { log(): void; log(text?: string): void }
interface RequiredThenOptional { log(text: string): void; log(text?: string): void }
interface OptionalThenLonger { log(text?: string): void; log(text: string, level: number): void }
