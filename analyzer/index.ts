export { today } from "./calendar.js";
export { type DeclaredName, type Edit, insertAfter, insertBefore, remove, replace } from "./edits/edit.js";
export { indentationOf, indentUnitOf, keptComments, removeWithSpace } from "./edits/layout.js";
export { globMatcher } from "./glob.js";
export { groupBy } from "./grouping.js";
export type { LineIndex, Position } from "./lines.js";
export { dependencyRange, type FoundFile, findNearestFile, type Manifest, nearestManifest } from "./manifest.js";
export { defineOptions, type JsonSchema, type OptionsSchema, perOptions } from "./options.js";
export { anchoredPattern } from "./pattern.js";
export { definePlugin, type Plugin } from "./plugin.js";
export type { Query } from "./query.js";
export { between, bySourceOrder, contains, span } from "./ranges.js";
export {
  type Action,
  type Context,
  type Detail,
  type Diagnostic,
  declareAssist,
  declareLintRule,
  type Edits,
  type FixKind,
  type Rule,
  type RuleDeclaration,
  type RuleMetadata,
  type RuleSource,
  type Severity,
  type Signals,
} from "./rule.js";
export { defineService, type Service } from "./service.js";
export { type SourceFile, textOf } from "./source-file.js";
export type { Comment, Range, SyntaxNode } from "./syntax.js";
