import { type Estree, type EstreeNode, parseEstree } from "../../../languages/js/parser/estree.js";
import type { Config, EslintPackage, SourceCode, VisitorKeys } from "../api.js";
import { Locator } from "../locator.js";
import { hasProgram } from "../memory.js";
import { espreeModel } from "./espree.js";
import type { Model } from "./model.js";
import { Reshaper } from "./reshaper.js";
import { lazySourceCode } from "./source-code.js";
import { tokenize } from "./tokens.js";
import { typescriptModel } from "./typescript.js";

/** Nothing for a text that the project's own parser has to judge. */
export type FastParser = (path: string, text: string) => FastParse | undefined;

export interface FastParse {
  readonly sourceCode: SourceCode;
  readonly root: EstreeNode;
  readonly visitorKeys: VisitorKeys;
  /** Whether a rule has asked for something that only the project's own parser has. */
  hasFallenShort(): boolean;
}

/** Ecotone's parser in the place of the configured one, if it can give the same trees. */
export function fastParserFor(config: Config, eslint: EslintPackage): FastParser | undefined {
  const isPlainJs = !config.processor && config.language === config.plugins["@"]?.languages?.js;
  const model = isPlainJs && !hasProgram(config) ? modelOf(config) : undefined;
  if (!model) return undefined;
  const reshaper = new Reshaper(model);

  return (path, marked) => {
    const hasBOM = marked.startsWith("\ufeff");
    const text = hasBOM ? marked.slice(1) : marked;
    const tree = parseLike(model, path, text);
    const locator = new Locator(text);
    if (!tree || !reshaper.reshape(tree, text, locator)) return undefined;
    let hasFallenShort = false;
    const parts = {
      text,
      hasBOM,
      ast: tree.program,
      visitorKeys: model.visitorKeys,
      parserServices: model.services(() => {
        hasFallenShort = true;
      }),
    };
    const sourceCode = lazySourceCode(eslint.SourceCode, parts, {
      tokens: () => tokenize(tree.program, text, model).map((token) => locator.locate(token)),
      scopes: (ast) => model.analyzeScopes(ast, text, path),
    });
    return { sourceCode, root: tree.program, visitorKeys: model.visitorKeys, hasFallenShort: () => hasFallenShort };
  };
}

function modelOf(config: Config): Model | undefined {
  try {
    return espreeModel(config) ?? typescriptModel(config);
  } catch {
    // The parser refuses its options, and will say so for each file.
    return undefined;
  }
}

function parseLike(model: Model, path: string, text: string): Estree | undefined {
  const options = model.optionsFor(path);
  const tree = options && parseEstree(text, options, model.astType);
  return tree?.errors.length === 0 && (tree.program.body as unknown[]).length > 0 ? tree : undefined;
}
