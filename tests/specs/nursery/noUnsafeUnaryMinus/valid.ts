// should not generate diagnostics
enum Floor { Ground, First }
declare const either: number | bigint, cents: number & { unit: "cents" }, loose: any, impossible: never;
[-4, -4n, -either, -cents, -loose, -impossible, -Floor.First, +"4"];
<Amount extends number>(amount: Amount, tagged: Amount & { tag: 1 }) => [-amount, -tagged];
export {};
