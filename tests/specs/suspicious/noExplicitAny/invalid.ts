// should generate diagnostics
let payload: any;
type Rows<T = any> = Array<any>;
