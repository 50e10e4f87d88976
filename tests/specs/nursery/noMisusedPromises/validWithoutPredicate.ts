// should not generate diagnostics
declare const query: { find(): Promise<string[]> };
export const rows = await query.find();
