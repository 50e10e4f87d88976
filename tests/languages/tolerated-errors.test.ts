import { expect, test } from "vitest";
import { lintAs } from "./harness.js";

// One for each tolerated message, so that a parser which words it anew is noticed.
test.each([
  ["a.d.ts", 'declare namespace Shop { import { Cart } from "cart"; }'],
  ["a.d.ts", 'declare namespace Shop { export * from "cart"; }'],
  ["a.d.ts", "declare namespace Shop { export default cart; }"],
  ["a.d.ts", "declare namespace Shop { export = cart; }"],
  ["a.d.ts", "declare namespace Shop { export as namespace Cart; }"],
  ["a.d.ts", "export const limit: number = 3;"],
  ["a.d.ts", "export interface Cart {};;"],
  ["a.d.ts", 'declare module "cart" { declare const limit: number; }'],
  ["a.ts", 'module "cart" {}'],
  ["a.ts", "type Add = (count?: number, name: string) => void;"],
  ["a.ts", "type Line = [count?: number, name: string];"],
  ["a.ts", "type Name = readonly string;"],
  ["a.ts", "type Cart<> = 1;"],
  ["a.ts", "function add<string>() {}"],
  ["a.ts", "type Flags = { [isSet: boolean]: 1 };"],
  ["a.ts", "class Cart { count!: number = 0; static limit!: number; accessor name?: string }"],
  ["a.ts", 'import type { type Cart } from "cart";'],
  ["a.ts", "import type Cart = Shop.Cart;"],
  ["a.ts", "@sealed export @logged class Cart {}"],
  ["a.ts", "class Cart { @log?.field count }"],
  ["a.jsx", "<p>{count, name}</p>;"],
  ["a.cjs", "import.meta.dirname;"],
])("%s may have %s", async (name, text) => {
  expect(await lintAs(name, text)).toEqual([]);
});

test.each([
  "declare class Cart { limit: number = 3 }",
  "declare class Cart { limit!: number }",
  "let limit!: number = 3;",
])("%s is an error in Biome too", async (text) => {
  expect(await lintAs("a.ts", text)).toEqual(["1:parse"]);
});

test("other errors beside a tolerated one are reported", async () => {
  expect(await lintAs("a.ts", "type Cart<> = 1;\nleft ?? middle || right;")).toEqual(["2:parse"]);
});
