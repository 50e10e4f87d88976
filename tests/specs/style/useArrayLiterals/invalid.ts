sizes = Array(8, 16);
sizes = new Array;
sizes = Array(...others);
const names = new Array<string | null>();
show(new Array<number>(8, 16).length);
sizes = Array(8, 16, ...others);
const annotated: readonly number[] = new Array<number>();
