// should not generate diagnostics
declare let count: number, text: string;
declare const big: bigint, loose: any, flag: boolean, maybe: string | null | undefined, id: string & { tag: 1 };
[count + 1, big + 1n, text + count, big + text, loose + 1, text + flag, text + maybe, text + /x/, text + id];
text += count;
big - count;
count -= new Date();
export {};
