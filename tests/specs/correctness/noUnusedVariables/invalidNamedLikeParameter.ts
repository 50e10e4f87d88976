/* should generate diagnostics */
export function echo<item>(item: string) {
  return item;
}
