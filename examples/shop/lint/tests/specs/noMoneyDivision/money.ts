export type Cents = number & { readonly unit: "cents" };
export declare const order: { total: Cents; weight: number };
