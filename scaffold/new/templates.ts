import { join } from "node:path";
import { packageDirectory } from "../../workspace/index.js";
import { AuthoringError } from "../authoring-error.js";
import { subfoldersOf } from "../project/folders.js";

/**
 * Each `<language>/<query>/` in here is one template: `rule.ts.hbs`, `options.json.hbs`, and any files under `specs/`.
 * Adding such a folder is all that it takes to offer another query.
 */
const TEMPLATES = join(packageDirectory(), "scaffold", "templates");
const PARTIALS = "partials";

export const partialsFolder: string = join(TEMPLATES, PARTIALS);

export function templateLanguages(): string[] {
  return subfoldersOf(TEMPLATES).filter((name) => name !== PARTIALS);
}

export function templateQueries(language: string): string[] {
  return subfoldersOf(join(TEMPLATES, language));
}

export function templateFolder(language: string, query: string): string {
  const languages = templateLanguages();
  if (!languages.includes(language)) {
    throw new AuthoringError(`There is no language \`${language}\`. Choose from: ${languages.join(", ")}.`);
  }
  const queries = templateQueries(language);
  if (!queries.includes(query)) {
    throw new AuthoringError(`There is no query \`${query}\` for ${language}. Choose from: ${queries.join(", ")}.`);
  }
  return join(TEMPLATES, language, query);
}
