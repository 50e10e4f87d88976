// should not generate diagnostics
enum Tide { Low, High }
declare const loose: any, tide: Tide, maybe: Tide | null, flag: boolean | null, count: number | null, name: string | null;
if (loose && tide && maybe && flag && count && name);
export {};
