/// <reference lib="esnext.disposable" preserve="true" />
export { explicitRole, isHiddenFromScreenReader } from "./aria/elements.js";
export { implicitRole } from "./aria/implicit-role.js";
export {
  type AriaAttribute,
  type AriaRole,
  ariaAttributes,
  ariaRoles,
  isHtmlElementName,
} from "./aria/specification.js";
export { asMethodCall, calleeName, callOf, callReceiving, type MethodCall } from "./calls.js";
export { type Constant, constantValue, type Primitive } from "./constants.js";
export { isAmbient, isCondition, isInBooleanContext, isStrict, isValueDiscarded } from "./contexts.js";
export type { BasicBlock } from "./control-flow/block.js";
export { type ControlFlowGraph, controlFlow, controlFlowOf, type FlowOwner } from "./control-flow/graph.js";
export type { Embedding, JsDialect } from "./dialect.js";
export { addImport } from "./edits/add-import.js";
export { expression, replaceExpression } from "./edits/expressions.js";
export { bracesOf, removeImportSpecifiers } from "./edits/imports.js";
export { insertListItemAfter, removeListItem, removeListItems } from "./edits/lists.js";
export { rename } from "./edits/rename.js";
export {
  insertStatementAfter,
  insertStatementBefore,
  reindented,
  removeStatement,
  replaceStatement,
  semicolonOf,
  unwrapBlock,
} from "./edits/statements.js";
export { quote, quoteJsx } from "./edits/strings.js";
export { fingerprint, isSameNode } from "./equality.js";
export { fileOf, type JsFile, type NodeOf, type NodeType } from "./file.js";
export {
  type AnyFunction,
  enclosingFunction,
  inferredName,
  isFunction,
  methodOf,
  ownNodes,
  returnedExpressions,
  thisOwner,
} from "./functions.js";
export {
  attributeExpression,
  attributeName,
  attributeText,
  attributeValue,
  findAttribute,
  hasSpread,
  hasSpreadAfter,
  isAttributeOn,
  jsxAttribute,
} from "./jsx/attributes.js";
export { elementName, isDomElement, isJsx, jsxElement, renderedChildren } from "./jsx/elements.js";
export { type JsxFactories, jsxFactories } from "./jsx/factories.js";
export { globalsOf } from "./known-globals.js";
export {
  isBooleanLiteral,
  isNullLiteral,
  isNumberLiteral,
  isRegexLiteral,
  isStringLiteral,
  numberValue,
  stringValue,
} from "./literals.js";
export { type ModuleSpecifier, moduleSpecifiers, packageNameOf } from "./module-specifiers.js";
export {
  type CycleOptions,
  type FoundExport,
  type Modules,
  project,
  projectModules,
  projectSpecifier,
  type WithModules,
} from "./modules/modules.js";
export type { Resolution } from "./modules/resolver.js";
export type { Module, ModuleExport, ModuleImport } from "./modules/summary.js";
export { dottedName, isIdentifier, isIdentifierName, keyName, memberName } from "./names.js";
export type * from "./nodes.generated.js";
export { findProperty } from "./objects.js";
export { globalName, initializerOf, isGlobalNamed, type Origin, originOf } from "./origins.js";
export { isParenthesized, withParentheses } from "./parentheses.js";
export { boundNames, isAssignmentTarget } from "./patterns.js";
export { precedenceOf } from "./precedence.js";
export {
  ast,
  binding,
  comment,
  globalUse,
  methodCall,
  moduleSpecifier,
  selecting,
  semantic,
  type WithModel,
} from "./queries.js";
export {
  type ElementCall,
  elementCallOf,
  elementCalls,
  isHookCall,
  isHookName,
  isReactCall,
  isReactFragment,
  reactApiName,
  reactDomApiName,
} from "./react/api.js";
export { type Component, componentOf, enclosingComponent, isComponentName } from "./react/components.js";
export { type ReactSettings, reactSettings } from "./react/settings.js";
export { type Regex, type RegexAst, regex } from "./regexes.js";
export {
  type Binding,
  type Declaration,
  type DeclarationKind,
  isExportedInPlace,
  type Meaning,
  type Reference,
} from "./semantic/binding.js";
export { type SemanticModel, semanticModel } from "./semantic/model.js";
export { type Export, type Import, importedName, moduleExportName } from "./semantic/module-record.js";
export type { Scope, ScopeKind } from "./semantic/scope.js";
export { hasSideEffects } from "./side-effects.js";
export { enclosingTestCall, type TestCall, type TestCallKind, testCall, testCallOf, testCalls } from "./test-calls.js";
export {
  commentsAfter,
  commentsBefore,
  commentsInside,
  findToken,
  firstToken,
  lastToken,
  operatorToken,
  type Token,
  tokenAfter,
  tokenBefore,
  tokenFrom,
  tokenUpTo,
} from "./tokens.js";
export { ancestors, children, closest, descendants, isOfType, nextSibling, previousSibling, siblings } from "./tree.js";
export { type CompilerOptions, compilerOptions } from "./tsconfig.js";
export {
  type Checker,
  fileTypes,
  type Type,
  type TypeFlag,
  type TypeOrigin,
  type Types,
  typed,
  type WithTypes,
} from "./types/types.js";
export { isWrapper, outermostWrapper, skipChain, unwrap, type Wrapper } from "./wrappers.js";
