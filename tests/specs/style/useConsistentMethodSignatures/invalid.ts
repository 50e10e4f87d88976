interface Store { save(order: Order): void }
type Cache = { get?<T>(key: string): T; put(): void; put(key: string): void };
interface Untyped { noReturnType() }
interface Mixed { besideIndexSignature(): void; [name: string]: () => void }
