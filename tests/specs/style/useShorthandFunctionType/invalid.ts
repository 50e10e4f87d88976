export interface Parser<Result> { <Input>(input: Input): Result; }
let listeners: { (event: Event): void }[];
export default interface Task { (): void }
