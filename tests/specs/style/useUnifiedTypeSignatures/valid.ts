// should not generate diagnostics
interface Shelf { take(at: number | string): Book }
interface Rack { take(at: number): Book; take(at: string): Book[]; put(): void; put(a: 1, b: 2): void }
interface OtherTypeParameters { take<T>(at: T): void; take<T extends Key>(at: T[]): void }
interface OneGeneric { take<T>(at: number): void; take(at: string): void; put(at: string): void; put<T>(at: number): void }
interface TwoDiffer { move(x: number, y: number): void; move(x: string, y: string): void }
interface DiffersAndAdds { move(x: number): void; move(x: string, y: string): void }
interface OneUntyped { take(at): void; take(at: string): void }
interface OneOptional { take(at: number): void; take(at?: string): void }
interface RestOfOtherType { log(...parts: number[]): void; log(...parts: string[]): void }
interface RestAndList { log(...parts: string[]): void; log(parts: string[]): void }
interface AddsThis { run(): void; run(this: Job): void }
interface ThisAndParameter { run(this: Job): void; run(job: Job): void }
interface CallAndConstruct { (at: number): Book; new (at: string): Book }
interface OptionalMethod { take?(at: number): void; take(at: string): void }
interface Accessors { get size(); size(unit: string); set level(to: number); level(to: string) }
declare class Modifiers {
  static take(at: number): void;
  take(at: string): void;
  private put(at: number): void;
  put(at: string): void;
  otherName(at: boolean): void;
}
declare function oneName(at: number): void;
declare function otherName(at: string): void;
export declare function exportedAndAmbient(at: number): void;
export declare function exportedAndAmbient(at: string): void;
interface AccessorPair { get size(); set size(to: number) }
