// should not generate diagnostics
type Present<Value extends {}> = Value & {};
type Maker = typeof String;
interface Symbol { ticker: string }
let listed: Symbol;
