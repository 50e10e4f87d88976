type OnlyAsserted = number;
type UsedAgain = number;
export type Exported = number;

export const needsDeclaredType = Math.PI as number;
export function total(price: number): void {
  price as OnlyAsserted;
  price as OnlyAsserted;
  price as OnlyAsserted;
  price as UsedAgain;
  price as Exported;
}
export declare const price: UsedAgain;
