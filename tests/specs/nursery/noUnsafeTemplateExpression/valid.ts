// should not generate diagnostics
class Refusal<Reason> extends RangeError { reason?: Reason }
declare const id: string & { tag: 1 }, mixed: string | number | bigint | boolean | null | undefined, loose: any;
declare const refusal: Refusal<string>, address: URL | Error;
`${id} ${mixed} ${loose} ${/x/} ${refusal} ${address}`;
<Name extends string>(name: Name) => `${name}`;
String.raw`${{}}`;
export {};
