import { join } from "node:path";
import { fileTypes, typed } from "ecotone/js";
import { expect, test, vi } from "vitest";
import { analyze } from "../../analyzer/analyze.js";
import * as compiler from "../../languages/js/types/compiler.js";
import { ruleOf, ruleSet } from "../analyzer/harness.js";
import { temporaryProject } from "./temporary-project.js";

function lastType(file) {
  return file.get(fileTypes).textOf(file.root.body.at(-1).expression);
}

test("expressions that start at one offset each get their own type, after a BOM and an emoji", () => {
  const { open } = temporaryProject({ "a.ts": '\uFEFFconst s = "😀" as string;\ns.split("").length > 1' });
  const file = open("a.ts");
  const { start } = file.root.body[1];
  const nodes = file.nodes("BinaryExpression", "CallExpression", "MemberExpression", "Identifier");
  const texts = nodes.filter((node) => node.start === start).map((node) => file.get(fileTypes).textOf(node));
  expect(texts.map((text) => (text.includes("separator") ? "split" : text)).sort()).toEqual(
    ["boolean", "number", "string[]", "split", "string"].sort(),
  );
});

test("declared names, annotations and narrowed uses have their types", () => {
  const file = temporaryProject({ "a.ts": "export function f(a?: Date) { return a && a; }" }).open("a.ts");
  const types = file.get(fileTypes);
  const uses = file.nodes("Identifier").filter(({ name }) => name === "a");
  expect(uses.map((node) => types.textOf(node))).toEqual(["Date | undefined", "Date | undefined", "Date"]);
  expect(types.textOf(file.nodes("TSTypeReference")[0])).toBe("Date");
});

test("the helpers answer the common questions", () => {
  const { open, root } = temporaryProject({
    "node_modules/@acme/db/index.d.ts": "export class Row {}",
    "a.ts": `import { Row } from "@acme/db";
      class Own extends Row { id = 1 }
      declare const a: PromiseLike<1> | null, b: readonly Own[], c: "x" | 2, d: Own, e: Row, f: Map<1, 1>;
      [a, b, c, d, e, f];`,
  });
  const file = open("a.ts");
  const types = file.get(fileTypes);
  const [a, b, c, d, e, f] = file.nodes("ArrayExpression")[0].elements;
  expect([a, b].map((node) => [types.isThenable(node), types.isNullable(node), types.isArray(node)])).toEqual([
    [true, true, false],
    [false, false, true],
  ]);
  expect(types.membersOf(c).map((member) => member.value)).toEqual(["x", 2]);
  expect(types.originOf(d)).toEqual({ name: "Own", path: join(root, "a.ts"), packageName: undefined });
  expect([e, f].map((node) => types.originOf(node).packageName)).toEqual(["@acme/db", "typescript"]);
  expect([d, f].map((node) => types.mayBeInstanceOf(node, "Row", "@acme/db"))).toEqual([true, false]);
});

/** The `types` of a file, and the items of the array that it ends with. */
function itemsOf(text) {
  const file = temporaryProject({ "a.ts": text }).open("a.ts");
  return [file.get(fileTypes), ...file.root.body.at(-1).expression.elements];
}

test("types are compared, unwrapped and taken apart", () => {
  const [types, word, text, nested, both, gone] = itemsOf(`import { gone } from "./gone";
    declare const word: "a", text: string, nested: Promise<Promise<Map<1, 2>>>, both: Date & RegExp;
    [word, text, nested, both, gone];`);
  const texts = (list) => list.map((type) => types.textOf(type));
  expect([types.isAssignable(word, text), types.isAssignable(text, word)]).toEqual([true, false]);
  expect([types.isAssignable(word, "string"), types.isAssignable(word, "number")]).toEqual([true, false]);
  expect(texts([types.widenedTypeOf(word), types.awaitedTypeOf(nested)])).toEqual(["string", "Map<1, 2>"]);
  expect(texts(types.typeArgumentsOf(types.awaitedTypeOf(nested)))).toEqual(["1", "2"]);
  expect(texts(types.partsOf(both))).toEqual(["Date", "RegExp"]);
  expect([gone, text].map((node) => types.isUnresolved(node))).toEqual([true, false]);
});

test("signatures and properties tell how they are declared", () => {
  const [types, pick, call, box] = itemsOf(`declare function pick<T>(first: T, ...rest: number[]): T;
    class Base { open() {} } class Box extends Base { readonly size?: number }
    [pick, pick(new Date()), new Box()];`);
  const [declared] = types.signaturesOf(pick);
  expect([declared.isGeneric, declared.hasRestParameter]).toEqual([true, true]);
  expect(types.textOf(declared.argumentTypeAt(3))).toBe("number");
  expect(types.textOf(types.resolvedSignatureOf(call).returnType)).toBe("Date");
  expect(
    types
      .propertiesOf(box)
      .map((each) => [each.name, each.owner.name, each.isMethod, each.isReadonly, each.isOptional]),
  ).toEqual([
    ["open", "Base", true, false, false],
    ["size", "Box", false, true, true],
  ]);
  expect(types.ancestryOf(box).map((type) => types.textOf(type))).toEqual(["Box", "Base"]);
});

test("a generic type is thenable by its own `then`, or by the one that a type argument gives it", () => {
  const [types, ...items] = itemsOf(`interface Later<Then> { then: Then }
    declare const a: Promise<never>, b: Later<(done: () => void) => void>, c: Later<string>, d: Set<Promise<1>>;
    [a, b, c, d];`);
  expect(items.map((node) => types.isThenable(node))).toEqual([true, true, false, false]);
});

test("each file is checked under its own tsconfig, through references, and one in none under the nearest", () => {
  const indexed = "declare const list: 1[]; export {}; list[0]";
  const { open } = temporaryProject({
    "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
    "tsconfig.app.json": { include: ["app"], compilerOptions: { composite: true, noUncheckedIndexedAccess: true } },
    "app/a.ts": indexed,
    "lib/tsconfig.json": { compilerOptions: { noUncheckedIndexedAccess: false } },
    "lib/a.ts": indexed,
    "scripts/a.ts": indexed,
    "app/b.ts": indexed,
  });
  const names = ["app/a.ts", "lib/a.ts", "scripts/a.ts", "app/b.ts"];
  expect(names.map((name) => lastType(open(name)))).toEqual(["1 | undefined", "1", "1 | undefined", "1 | undefined"]);
});

test.each([[{}], [{ "tsconfig.json": {} }]])("fixed, unsaved and rewritten text is seen, with %j", (extra) => {
  const files = { ...extra, "a.ts": 'import { b } from "./b"; b', "b.ts": "export const b = 1; b" };
  const { open, host, root, write } = temporaryProject(files);
  expect(lastType(open("a.ts"))).toBe("1");
  expect(lastType(open("b.ts", "export const b = 2; b"))).toBe("2");
  expect(lastType(open("a.ts"))).toBe("1");
  host.setUnsaved(join(root, "b.ts"), "export const b = 3;");
  expect(lastType(open("a.ts"))).toBe("3");
  write("b.ts", "export const b = 4;");
  host.setUnsaved(join(root, "b.ts"), undefined);
  expect(lastType(open("a.ts"))).toBe("4");
  expect(lastType(open("new.ts", 'import { b } from "./b"; b'))).toBe("4");
});

test("the checker starts only when asked, and failing to is an error", () => {
  const connect = vi.spyOn(compiler, "connect").mockImplementation(() => {
    throw new Error("no such program");
  });
  const file = temporaryProject({ "a.ts": "a" }).open("a.ts");
  const lint = (run) => analyze([file], ruleSet(ruleOf("noA", typed("Identifier"), run)));
  expect([lint(() => false), connect.mock.calls]).toEqual([[], []]);
  const [failure] = lint(({ node, types }) => types.isNullable(node));
  connect.mockRestore();
  expect(failure.severity).toBe("error");
  expect(JSON.stringify(failure)).toContain("no such program");
});
