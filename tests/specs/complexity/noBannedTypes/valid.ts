// should not generate diagnostics
type Present<Value extends {}> = Value & {};
type Maker = typeof String;
interface Symbol { ticker: string }
let listed: Symbol;
type HasMembers = { ticker: string };
