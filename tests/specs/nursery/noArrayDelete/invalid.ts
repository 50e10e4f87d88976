declare const queue: string[], pair: [number, number?], frozen: readonly string[], slot: number, loose: any;
declare const maybe: string[] | undefined, either: string[] | number[], tagged: string[] & { tag: 1 };
delete queue[slot];
delete pair[1];
delete either[loose];
delete tagged[(slot++, slot)];
delete maybe?.[0];
delete (maybe ?? queue)[0];
<List extends string[]>(list: List) => delete list[0];
// These have no fix.
delete frozen[0];
delete queue["0"];
delete queue[/* the oldest */ 0];
(partly: string[] | readonly number[]) => delete partly[0];
export {};
