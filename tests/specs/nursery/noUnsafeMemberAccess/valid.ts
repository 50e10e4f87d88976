// should not generate diagnostics
import type * as missing from "./nowhere";
declare const holder: { loose: any; list: string[] };
declare let loose: any;

holder.loose;
holder.list[0].length;
holder.list[loose++];
holder.list[loose - 1];
holder.list[loose as number];
class Implementing implements missing.inner.Shape {}
interface Extending extends missing.Shape {}
