/** In the order in which ESLint prefers them. */
export const FLAT_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`);
export const LEGACY_NAMES = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map((extension) => `.eslintrc${extension}`);

export function howToConvert(legacyName: string): string {
  return `Convert it to an eslint.config.mjs with \`npx @eslint/migrate-config ${legacyName}\`.`;
}
