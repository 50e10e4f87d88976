import { missing } from "./nowhere";
declare const loose: any;
declare const holder: { loose: any; list: string[] };

loose.first.second.third;
loose?.["first"];
holder.loose.first = 1;
loose.call().first;
(loose?.first).second;
holder.list[loose];
holder.list[loose + loose];
loose[loose];
missing.first;
holder
  .loose
  .first;
holder.list[
  loose
];
function withoutThis() {
  return this.first;
}
class Derived extends loose.Base {}
