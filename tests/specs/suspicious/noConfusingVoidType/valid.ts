// should not generate diagnostics
function flush(this: void): Promise<void> {}
type Hook<Result = void> = () => void | Promise<void>;
type Reply<Body> = () => Body extends void ? void : string;
type Nothing = void | never;
type IsVoid<Body> = Body extends void ? true : false;
interface WithMethod { flush(): void }
type CheckedInReturnType<Body> = () => void extends Body ? string : number;
