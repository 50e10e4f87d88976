/**
 * Reads a date.
 * @deprecated Use `parseDate`,
 * which knows time zones.
 * @see parseDate
 */
export const readDate = 1;
/** @deprecated */
export function format(date: Date): string;
export function format(date: Date, zone: string): string;
export function format() { return ""; }
export const today = 1;
/** @deprecated */
export default class Calendar {}
