class Basket { items = 0 }
class Cache extends Map<string, 1> {}
interface Hamper extends Basket { lid: true }
declare const word: string, id: (string & { tag: 1 }) | string[], later: Promise<{ a: 1 }> | undefined;
declare const scores: ReadonlyMap<1, 2>, hamper: Hamper, Panel: any;
[...word];
Math.max(...id);
new Set(...word);
({ ...later });
({ ...() => 1 });
({ ...scores, ...new Cache(), ...new WeakMap() });
({ ...[1, 2] });
({ ...new Set() });
({ ...Basket, ...Date });
({ ...new Basket(), ...new Date(), ...hamper });
<Item extends Basket>(item: Item & { extra: 1 }) => ({ ...item });
<Panel {...new Basket()} />;
export {};
