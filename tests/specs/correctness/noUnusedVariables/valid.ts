// should not generate diagnostics
const _later = 1;
const { password, ...profile } = user;
const timer = every(() => stop(timer));
const shape = {};
export type Shape = typeof shape;
export type Flags = { [Name in "a" | "b"]: boolean };
export function save() { return [profile, function named() {}]; }
namespace save { export const limit = 1; }
declare const injected: string;
