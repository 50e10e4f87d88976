export function check(id: string, rows: { owner: { name: string } }[], shop: { till?: { drawer: Date } }) {
  const variable = id ?? "none";
  const afterPlainIndex = rows[0].owner ?? "none";
  const afterOptionalName = shop.till?.drawer.getTime() ?? id?.length;
  const nullOnTheLeft = null !== id;
  const sameLiterals = 1 === 1;
}
export function afterNeedlessOptional(shop: { till: { drawer: Date } }) {
  return shop.till?.drawer ?? new Date();
}
export const literalToUndefined = "none" === undefined;
