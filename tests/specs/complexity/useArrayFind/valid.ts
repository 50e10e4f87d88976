// should not generate diagnostics
declare const delays: number[];
declare const query: { filter(text: string): string[] };
delays.filter(Boolean)[1];
delays.filter(Boolean).at(-1);
query.filter("late")[0];
const keptWhole = delays.filter(Boolean);
const counted = delays.filter(Boolean).length;
delays.filter(Boolean).at();
