/* should not generate diagnostics */
export interface Store {
  put<item>(item: item): void;
}
export const drop = <item>(item: item) => {};
