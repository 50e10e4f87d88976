import { groupBy } from "ecotone";
import { type ArrayValue, type JsonFile, type Member, stringsIn, type Value } from "ecotone/json";
import { hasMeaningfulOrder } from "./meaningful-order.js";

/** How a value should be laid out. A layout that does not fit the kind of value leaves it alone. */
export interface Layout {
  /** Puts the names of an object's members, or the strings of an array, in order. */
  readonly order?: (names: readonly string[]) => readonly string[];
  /** Whether an array drops repeated strings. */
  readonly unique?: boolean;
  /** The layout of a member's value. An array's elements have the empty name. */
  readonly inner?: (name: string) => Layout | undefined;
}

/** The text of `value` in `layout`. Items change places, and whatever is between them stays. */
export function laidOut(file: JsonFile, value: Value, layout: Layout | undefined): string {
  if (!layout || (value.type !== "Object" && value.type !== "Array")) return file.slice(value);
  if (value.type === "Object" && hasMeaningfulOrder(file, value)) return file.slice(value);
  const items: readonly (Member | Value)[] = value.type === "Object" ? value.members : value.elements;
  const arranged =
    value.type === "Object" ? inOrder(value.members, ({ key }) => key.name, layout) : elementsOf(value, layout);
  const texts = arranged.map((item, index) => {
    const gap = file.text.slice(items[index - 1]?.end ?? value.start, items[index]?.start);
    if (item.type !== "Member") return gap + laidOut(file, item, layout.inner?.(""));
    return (
      gap + file.text.slice(item.start, item.value.start) + laidOut(file, item.value, layout.inner?.(item.key.name))
    );
  });
  return texts.join("") + file.text.slice(items.at(-1)?.end ?? value.start, value.end);
}

/** Whether `members`, which lie at `keys` within a value of this layout, have an order that it would change. */
export function breaksLayout(layout: Layout, keys: readonly string[], members: readonly Member[]): boolean {
  const own = keys.reduce<Layout | undefined>((outer, key) => outer?.inner?.(key), layout) ?? {};
  return inOrder(members, ({ key }) => key.name, own).some((member, index) => member !== members[index]);
}

function elementsOf(array: ArrayValue, layout: Layout): readonly Value[] {
  const strings = stringsIn(array);
  if (!layout.unique || strings.length < array.elements.length) return array.elements;
  // After an exclusion, a repeated pattern includes its files again.
  if (strings.some(({ value }) => value.startsWith("!"))) return array.elements;
  return inOrder([...new Map(strings.map((each) => [each.value, each])).values()], ({ value }) => value, layout);
}

function inOrder<Item>(items: readonly Item[], nameOf: (item: Item) => string, { order }: Layout): readonly Item[] {
  const byName = groupBy(items, nameOf);
  return order ? order([...byName.keys()]).flatMap((name) => byName.get(name) ?? []) : items;
}
