import {
  componentOf,
  elementCalls,
  explicitRole,
  findAttribute,
  implicitRole,
  isAttributeOn,
  isHookCall,
  isHtmlElementName,
  isReactFragment,
  jsxFactories,
  reactApiName,
  reactSettings,
  testCalls,
} from "ecotone/js";
import { expect, test } from "vitest";
import { parse } from "../analyzer/harness.js";

const lastOf = (type, text, options?) => parse(text, options).nodes(type).at(-1);
const tag = (text, options?) => lastOf("JSXOpeningElement", text, options);
const react = (settings) => ({ configuration: { javascript: { react: settings } } });

test.each([
  ['import { useId as id } from "react"; id()', "useId"],
  ['import * as R from "preact/compat"; R.Children.map()', "Children.map"],
  ['const { memo } = require("react"); memo()', "memo"],
  ["React.lazy()", "lazy"],
  ['import React from "./fake"; React.lazy()', undefined],
  ["useId()", undefined],
])("the React API in %s is %s", (text, name) => {
  expect(reactApiName(lastOf("CallExpression", text).callee)).toBe(name);
});

test("the pragma, the fragment and createClass can be renamed", () => {
  const options = react({ pragma: "Ui", fragment: "Group", createClass: "define" });
  const calls = parse('import Ui from "ui"; Ui.createElement("p"); document.createElement("p")', options).get(
    elementCalls,
  );
  expect(calls).toHaveLength(1);
  expect(isReactFragment(tag("<Ui.Group />", options))).toBe(true);
  expect(componentOf(lastOf("ObjectExpression", "const Card = define({})", options))).toMatchObject({
    kind: "createClass",
    name: "Card",
  });
});

test("React's version is the lowest that package.json allows", () => {
  const files = { "package.json": '{ "peerDependencies": { "react": "^17.2 || ^18" } }' };
  expect(parse("", { files }).get(reactSettings).version).toEqual({ major: 17, minor: 2 });
});

test("a pragma comment names the JSX factory", () => {
  expect(parse("/** @jsx ui.h @jsxFrag Group */").get(jsxFactories)).toEqual({ factory: "ui", fragment: "Group" });
});

test.each([
  ["ArrowFunctionExpression", "const Card = React.memo(React.forwardRef(() => null))", "Card"],
  ["ClassDeclaration", "class Card extends React.PureComponent {}", "Card"],
  ["ClassDeclaration", "class Card extends Model {}", undefined],
  ["FunctionDeclaration", "function card() {}", undefined],
])("the %s in %s is the component %s", (type, text, name) => {
  expect(componentOf(lastOf(type, text))?.name).toBe(name);
});

test("hooks are known by their names", () => {
  const calls = parse("use(a); store.useCart(); user()").nodes("CallExpression");
  expect(calls.map(isHookCall)).toEqual([true, true, false]);
});

test.each([
  ["<p hidden />", true],
  ["<p hidden={isClosed} />", true],
  ['<p hidden="false" />', false],
  ["<p hidden={0} />", false],
  ["<p hidden {...rest} />", false],
  ["<p />", false],
])("%s is hidden: %s", (text, isOn) => {
  expect(isAttributeOn(findAttribute(tag(text), "hidden"))).toBe(isOn);
});

test("an element has the role of its tag, and that of its first usable word", () => {
  const element = tag('<input type="number" role="knob range slider" />');
  expect([implicitRole(element).name, explicitRole(element).name]).toEqual(["spinbutton", "slider"]);
  expect(["input", "knob"].map(isHtmlElementName)).toEqual([true, false]);
});

test("test calls are found through modifiers and tables", () => {
  const text =
    'test.describe.only("a", () => {}); it.each(rows)("b", f); afterAll(f); pattern.test("c"); it.custom("d")';
  expect(
    parse(text)
      .get(testCalls)
      .map(({ kind }) => kind),
  ).toEqual(["suite", "test", "hook"]);
});
