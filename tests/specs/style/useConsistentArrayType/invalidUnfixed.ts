let twoArguments: Array<string, number>;
let lineComment: Array<
  string // lower case
>;
