import * as css from "ecotone/css";
import * as graphql from "ecotone/graphql";
import * as js from "ecotone/js";
import * as json from "ecotone/json";
import { expect, test } from "vitest";

test.each([
  [js.ast, "CallExpresion", "CallExpression"],
  [js.semantic, "identifier", "Identifier"],
  [js.typed, "AwaitExpresion", "AwaitExpression"],
  [js.project, "ImportDeclarations", "ImportDeclaration"],
  [css.ast, "Declaraton", "Declaration"],
  [json.ast, "Members", "Member"],
  [graphql.ast, "FeildDefinition", "FieldDefinition"],
])("a query for an unknown node type names the nearest one (%#)", (query, wrong, right) => {
  expect(() => query(right, wrong)).toThrow(new RegExp(`^\`${wrong}\` is not a node type.*Did you mean \`${right}\``));
});

test.each([
  [['CallExpression[callee.name="f"]'], /looks like a selector/],
  [["Program:exit"], /looks like a selector/],
  [["*"], /looks like a selector/],
  [[["Identifier", "Literal"]], /as a string of its own/],
  [[], /names no node type/],
  [["ParenthesizedExpression"], /is not a node type/],
])("ast(...%j) is refused", (types, message) => {
  expect(() => js.ast(...types)).toThrow(message);
});
