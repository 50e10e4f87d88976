import { missing } from "./nowhere";
declare const loose: any;
declare const bare: Function;
interface Named extends Function {
  label: string;
}
interface ReturnsNothing extends Function {
  (): void;
}
declare const named: Named;
declare const returnsNothing: ReturnsNothing;
declare const branded: Function & { brand: 1 };

loose();
loose?.run();
new loose();
loose`text`;
missing();
bare();
new bare();
named();
branded();
new returnsNothing();
const constrained = <T extends Function>(callback: T) => callback();
function withoutThis() {
  this.list().run();
}
