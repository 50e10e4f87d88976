class Basket { items = 0 }
declare const word: string, merged: Basket & { lid: true }, both: Basket | Set<1>, partly: Basket | Date;
({ ...partly });
// These are allowed.
[...word];
({ ...new Basket(), ...merged, ...both });
export {};
