// should not generate diagnostics
export const low = 1, high = 9;
declare const width: number, height: number;
