// should not generate diagnostics
declare const delays: number[];
declare const query: { filter(text: string): string[] };
delays.filter(Boolean)[1];
delays.filter(Boolean).at(-1);
query.filter("late")[0];
