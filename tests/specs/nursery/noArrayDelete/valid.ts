// should not generate diagnostics
declare const queue: string[] & { label?: string }, byId: Record<number, string>, loose: any;
declare const either: string[] | Record<number, string>, maybe: string[] | undefined, absent: undefined;
delete byId[0];
delete loose[0];
delete either[0];
delete maybe[0];
delete absent?.[0];
delete queue.label;
delete queue.at(0);
void queue[0];
export {};
