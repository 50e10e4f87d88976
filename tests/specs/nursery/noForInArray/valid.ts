// should not generate diagnostics
declare const stops: string[], byId: Record<number, string>, loose: any;
declare const plank: { length: number }, worded: { [index: number]: string; length: "long" };
for (const stop of stops);
for (const key in byId);
for (const key in plank);
for (const key in worded);
for (const key in loose);
export {};
