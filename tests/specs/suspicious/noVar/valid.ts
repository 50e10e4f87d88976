// should not generate diagnostics
let spent = 0;
declare global {
  var buildId: string;
}
