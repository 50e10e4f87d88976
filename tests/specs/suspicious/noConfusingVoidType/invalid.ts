let outcome: string | void;
function send(body: void, rest: void[]) {}
type Lookup<Key extends void> = Promise<Key | void>;
