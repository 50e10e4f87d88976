import {
  type CodeAction,
  type CodeActionContext,
  CodeActionTriggerKind,
  type Range,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { covers, ESLINT, isFromRule, splitCategory, suppressedAs } from "../../analyzer/category.js";
import { type Edit, normalizeEdits } from "../../analyzer/edits/edit.js";
import { fixSource } from "../../analyzer/fixes/fix-loop.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import { PLACEHOLDER_REASON } from "../../analyzer/suppressions/parse.js";
import {
  commentForFile,
  commentForLine,
  type Diagnostic,
  lineEdits,
  shift,
  shiftDiagnostic,
} from "../../workspace/index.js";
import { offsetsOf, toLspDiagnostic, toTextEdits } from "./convert.js";
import type { Checked } from "./session.js";

/** An action on the whole file. It goes by the first of its kinds that the editor asks for. */
interface SourceAction {
  readonly title: string;
  readonly kinds: readonly string[];
  includes(category: string): boolean;
}

const ORGANIZE_IMPORTS = "assist/source/organizeImports";
const FIX_ALL: SourceAction = {
  title: "Apply all safe fixes (Ecotone)",
  kinds: ["source.fixAll.ecotone", "source.fixAll.biome"],
  includes: (category) => category !== ORGANIZE_IMPORTS,
};
const ORGANIZE: SourceAction = {
  title: "Organize imports (Ecotone)",
  kinds: ["source.organizeImports.ecotone", "source.organizeImports.biome"],
  includes: (category) => category === ORGANIZE_IMPORTS,
};
/** What `source.fixAll.biome` was called in Biome 1, and still is in many settings. */
const OLD_FIX_ALL = "quickfix.biome";
const ONE_ASSIST = /^source\.action\.([\w-]+)\.(?:ecotone|biome)$/;
/** A selection of the whole file should not bring a menu of thousands. */
const MAX_DIAGNOSTICS = 25;

export const ACTION_KINDS = ["quickfix", OLD_FIX_ALL, ...FIX_ALL.kinds, ...ORGANIZE.kinds, "source.action"];

export async function codeActionsFor(
  checked: Checked,
  range: Range,
  context: CodeActionContext,
): Promise<CodeAction[]> {
  const { only, triggerKind } = context;
  const isAskedFor = (kind: string): boolean => !only || only.some((each) => `${kind}.`.startsWith(`${each}.`));
  const diagnostics = await checked.diagnose();
  // An editor asks at every move of the cursor, and shows no source action then.
  const sourceActions = !only && triggerKind === CodeActionTriggerKind.Automatic ? [] : sourceActionsFor(only ?? []);
  const wantsQuickFixes = isAskedFor("quickfix.ecotone") || isAskedFor("quickfix.suppressRule.ecotone");
  const quickFixes = wantsQuickFixes ? await quickFixesIn(checked, range, diagnostics) : [];
  const actions = quickFixes.filter(({ kind = "" }) => isAskedFor(kind));
  for (const action of sourceActions) {
    const kind = action.kinds.find(isAskedFor);
    const found = kind ? diagnostics.filter(({ category }) => action.includes(category)) : [];
    const edits = found.length > 0 ? await fixAll(checked, action, found) : [];
    if (edits.length > 0) actions.push({ title: action.title, kind, edit: workspaceEdit(checked, edits) });
  }
  return actions;
}

function sourceActionsFor(only: readonly string[]): SourceAction[] {
  const named = only.flatMap((kind): SourceAction[] => {
    const name = ONE_ASSIST.exec(kind)?.[1];
    const includes = (category: string): boolean => covers("assist", category) && splitCategory(category).name === name;
    return name ? [{ title: `Apply ${name} (Ecotone)`, kinds: [kind], includes }] : [];
  });
  const fixAll = only.includes(OLD_FIX_ALL) ? { ...FIX_ALL, kinds: [...FIX_ALL.kinds, OLD_FIX_ALL] } : FIX_ALL;
  return [fixAll, ORGANIZE, ...named];
}

async function fixAll({ content }: Checked, { includes }: SourceAction, found: readonly Diagnostic[]): Promise<Edit[]> {
  const { workspace, source, parse, settings } = content;
  const rules = settings.all?.filter(({ category }) => includes(category));
  const eslint = found.some(({ category }) => covers(ESLINT, category)) ? settings.eslint : undefined;
  const step = eslint && (await (await workspace.eslint()).stepFor(source.path, eslint, content.bom !== ""));
  let text = step ? await step.fixedText(source, parse) : source.text;
  if (rules?.rules.length) text = fixSource({ ...source, text }, parse, rules, { upTo: "safe" }).text;
  if (settings.biome && found.some(isFromRule)) {
    text = await (await workspace.partner()).fixedText(source.path, text, settings, includes);
  }
  return normalizeEdits(lineEdits(source.text, text));
}

async function quickFixesIn(checked: Checked, range: Range, all: readonly Diagnostic[]): Promise<CodeAction[]> {
  const { document, content } = checked;
  const { workspace, source, parse, bom } = content;
  const { start, end } = offsetsOf(document, range);
  const touched = all
    .filter(isFromRule)
    .filter((each) => (each.start ?? 0) + bom.length <= end && start <= (each.end ?? 0) + bom.length)
    .slice(0, MAX_DIAGNOSTICS);
  if (touched.length === 0) return [];

  const action = (diagnostic: Diagnostic, kind: string, title: string, edits: readonly Edit[]): CodeAction => ({
    title,
    kind,
    diagnostics: [toLspDiagnostic(document, shiftDiagnostic(diagnostic, bom))],
    edit: workspaceEdit(checked, edits),
  });
  const fixes = (await workspace.attachFixes(source.path, source.text, touched)).flatMap(({ fix }, index) => {
    if (!fix) return [];
    const title = fix.kind === "safe" ? fix.message : `${fix.message} (unsafe)`;
    const base = action(touched[index] as Diagnostic, "quickfix.ecotone", title, fix.edits);
    return { ...base, isPreferred: fix.kind === "safe" };
  });

  const suggestions = touched.flatMap((diagnostic) =>
    (diagnostic.suggestions ?? []).map(({ message, edits }) => action(diagnostic, "quickfix.ecotone", message, edits)),
  );

  const files = parse(source);
  const suppressions = new Map<string, CodeAction>();
  for (const diagnostic of touched) {
    const { start, suppressAt = start } = diagnostic;
    const category = suppressedAs(diagnostic.category);
    const file = fileAt(files, suppressAt ?? 0);
    if (!file) continue;
    const edits = {
      "this line": suppressAt !== undefined && commentForLine(file, suppressAt, category, PLACEHOLDER_REASON),
      "the whole file": commentForFile(file, category, PLACEHOLDER_REASON),
    };
    for (const [scope, edit] of Object.entries(edits)) {
      if (!edit) continue;
      const suppression = action(diagnostic, "quickfix.suppressRule.ecotone", `Suppress ${category} for ${scope}`, [
        edit,
      ]);
      suppressions.set(JSON.stringify(edit), suppression);
    }
  }
  return [...fixes, ...suggestions, ...suppressions.values()];
}

function fileAt(files: readonly SourceFile[], offset: number): SourceFile | undefined {
  return files.find(({ regions }) => regions.some(({ start, end }) => start <= offset && offset <= end));
}

function workspaceEdit({ document, content }: Checked, edits: readonly Edit[]): WorkspaceEdit {
  const shifted = edits.map((edit) => shift(edit, content.bom));
  return { changes: { [document.uri]: toTextEdits(document, shifted) } };
}
