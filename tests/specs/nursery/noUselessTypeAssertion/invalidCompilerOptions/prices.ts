type UsedOnce = number;
type UsedAgain = number;
export type Exported = number;
declare const price: UsedAgain;

export const needsDeclaredType = price as number;
export function total(): void {
  price as UsedOnce;
  price as UsedAgain;
  price as Exported;
}
