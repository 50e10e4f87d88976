let total: Number | BigInt;
let listener: Function;
interface Bag extends Object {}
type Settings = {};
type DefaultNotConstraint<Value = {}> = Value[];
