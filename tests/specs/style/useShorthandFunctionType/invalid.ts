export interface Parser<Result> { <Input>(input: Input): Result; }
let listeners: { (event: Event): void }[];
export default interface Task { (): void }
let standsAlone: { (): void };
let alreadyInParentheses: ({ (): void })[];
interface TakesThis { (other: this): void }
