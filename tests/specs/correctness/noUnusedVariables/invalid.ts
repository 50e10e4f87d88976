// should generate diagnostics
const discount = 0.1;
let visits = 0;
visits++;
function countDown(from: number) { countDown(from - 1); }
const { width } = frame;
class Draft {}
type Tree = { children: Tree[] };
export function first<Item>() { try {} catch (reason) {} }
type Price = number;
export const Price = 1;
const usedAsValue = 1;
type usedAsValue = number;
log(usedAsValue);
namespace Lonely { export const limit = 1; }
using notIgnoredByDefault = acquire();
export type IsList<Value> = Value extends (infer NotRenamed)[] ? true : false;
export type IsPair<Value> = Value extends [infer ReportedOnce, infer ReportedOnce] ? true : false;
export namespace Theme { export type Name = string; }
const Theme = "a constant is not exported with its namespace";
export namespace Locale { export type Name = string; }
let Locale = "nor is a let";
export function hidesAUsedGlobal() { var location; }
log(location);
interface Props { outsideAstro: true }
