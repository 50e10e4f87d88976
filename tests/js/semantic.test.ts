import { semanticModel } from "ecotone/js";
import { expect, test } from "vitest";
import { parse } from "../analyzer/harness.js";

const modelOf = (text, options?) => parse(text, options).get(semanticModel);
const bindingNamed = (model, name) => model.bindings.find((binding) => binding.name === name);

test.each([
  ["f(a); { var a; } function f() {}", []],
  ["{ let a; } a;", ["a"]],
  ["function f(a = b) { var b; }", ["b"]],
  ["(function f() { f; }); f;", ["f"]],
  ["type A = 1; A;", ["A"]],
  ["const A = 1; let b: A;", ["A"]],
  ["const a = 1; let b: typeof a;", []],
  ["type A<T> = T extends (infer U)[] ? U : U;", ["U"]],
  ["enum E { A } enum E { B = A }", []],
  ["namespace N { export const a = 1; const b = 1; } namespace N { a; b; }", ["b"]],
  ["<div><Row /><ui.cell /></div>;", ["Row", "ui"]],
])("the globals of %j are %j", (text, names) => {
  expect([...modelOf(text).globals.keys()]).toEqual(names);
});

test("reads and writes are told apart", () => {
  const { references } = bindingNamed(modelOf("let a = 0; a; a = 1; a++; [a] = b; for (a of b); a.c = 1;"), "a");
  const uses = references.map(({ isRead, isWrite }) => (isRead ? "r" : "") + (isWrite ? "w" : ""));
  expect(uses).toEqual(["r", "w", "rw", "w", "w", "r"]);
});

test("merged declarations share a binding", () => {
  const { declarations } = bindingNamed(modelOf("class A {} interface A {} namespace A {}"), "A");
  expect(declarations.map(({ kind }) => kind)).toEqual(["class", "interface", "namespace"]);
});

test("a closure captures what is declared outside it", () => {
  const file = parse("let a, b; (b) => a + b + c;");
  const captures = file.get(semanticModel).capturesOf(file.nodes("ArrowFunctionExpression")[0]);
  expect(captures.map(({ binding }) => binding.name)).toEqual(["a"]);
});

test("imports and exports are listed by name", () => {
  const model = modelOf('import a, { b as c } from "m"; export { c as d }; export * as e from "n"; export default a;');
  expect(model.imports.map(({ name, binding }) => `${name}>${binding.name}`)).toEqual(["default>a", "b>c"]);
  expect(model.exports.map(({ name, binding, from }) => `${name}<${binding?.name ?? from.source}`)).toEqual([
    "d<c",
    "e<n",
    "default<a",
  ]);
});

const inherited = {
  "tsconfig.json": '{ "extends": "./base" /* shared */ }',
  "base.json": '{ "compilerOptions": { "jsxFactory": "h.make", "jsxFragmentFactory": "Frag" } }',
};

test.each([
  ["the automatic runtime", "", {}, []],
  ["the classic runtime", "", { configuration: { javascript: { jsxRuntime: "reactClassic" } } }, ["React"]],
  ["pragmas", "/** @jsx h\n @jsxFrag Frag */", {}, ["h", "Frag"]],
  ["an extended tsconfig", "", { files: inherited }, ["h", "Frag"]],
])("JSX uses its factory under %s", (_name, header, options, names) => {
  const { bindings } = modelOf(`${header} import React, { h, Frag } from "ui"; <><b /></>;`, options);
  expect(bindings.filter((binding) => binding.isUsedImplicitly).map(({ name }) => name)).toEqual(names);
});
