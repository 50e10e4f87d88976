declare const big: bigint | null, flag: boolean | null, count: number | null, label: string | null;
export const chosen = [big || 1n, flag || true, count || 1, label || "none"];
