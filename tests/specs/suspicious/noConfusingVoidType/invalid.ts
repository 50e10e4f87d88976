let outcome: string | void;
function send(body: void, rest: void[]) {}
type Lookup<Key extends void> = Promise<Key | void>;
type AsCheckedType<Body> = void extends Body ? string : number;
type InBranchOfAlias<Body> = Body extends string ? void : number;
interface WithGetter { get outcome(): void }
type Constructor = new () => void;
interface WithConstructSignature { new (): void }
