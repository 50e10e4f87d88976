const stringOrList = (isPlain: boolean) => (isPlain ? " text" : [" text"]).trimLeft();
const untyped = (value: any) => value.trimLeft();
