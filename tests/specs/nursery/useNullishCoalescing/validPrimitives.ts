// should not generate diagnostics
(value: string | number | boolean | bigint | null) => value || 1;
export {};
