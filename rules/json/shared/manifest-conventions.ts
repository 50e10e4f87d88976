import { compareLexicographic } from "../../shared/natural-order.js";
import type { Layout } from "./manifest-layout.js";

// The order is the one that the sort-package-json tool has made customary.

type Order = NonNullable<Layout["order"]>;

const words = (text: string): string[] => text.trim().split(/\s+/);
const alphabetical: Order = (names) => names.toSorted();

/** Groups by rank, and sorts each group. */
function ranked(rankOf: (name: string) => number): Order {
  return (names) => names.toSorted().sort((left, right) => rankOf(left) - rankOf(right));
}

/** The listed names first, then the others by `rankOfOther`. */
function listed(list: string, rankOfOther: (name: string) => number = () => 0): Order {
  return (names) => {
    const known = words(list);
    return ranked((name) => (known.includes(name) ? known.indexOf(name) : known.length + rankOfOther(name)))(names);
  };
}

/** Each key of the table names one or more members. */
function members(table: Record<string, Layout>): (name: string) => Layout | undefined {
  return (name) => Object.entries(table).find(([names]) => words(names).includes(name))?.[1];
}

const NPM_SCRIPT = /^(?:install|pack|prepare|publish|restart|shrinkwrap|start|stop|test|uninstall|version)$/;

/** `prebuild` and `postbuild` surround `build`, and `build:css` follows it directly. */
const scriptOrder: Order = (names) => {
  const keyOf = (name: string): string => {
    const [, hook = "", base = name] = /^(pre|post)(.+)$/.exec(name) ?? [];
    const isHook = hook !== "" && (NPM_SCRIPT.test(base) || names.includes(base));
    return `${(isHook ? base : name).replaceAll(":", "\x01")}\0${isHook ? Number(hook === "post") * 2 : 1}`;
  };
  return names.toSorted((left, right) => compareLexicographic(keyOf(left), keyOf(right)));
};

/** By package, so `zip@1` comes before `zip-utils`. Of one package, the entry without a version is last. */
const packageOrder: Order = (names) => {
  const keyOf = (name: string): string => (name.includes("@", 1) ? name.replace(/(?<=.)@/, "\0") : `${name}\x01`);
  return names.toSorted((left, right) => compareLexicographic(keyOf(left), keyOf(right)));
};

const SORTED: Layout = { order: alphabetical };
/** It does not reach into arrays, whose elements have the empty name. */
const DEEPLY_SORTED: Layout = { order: alphabetical, inner: (name) => (name === "" ? undefined : DEEPLY_SORTED) };
const PERSON: Layout = { order: listed("name email url") };

const GIT_HOOKS: Layout = {
  order: listed(`applypatch-msg pre-applypatch post-applypatch pre-commit pre-merge-commit prepare-commit-msg commit-msg
    post-commit pre-rebase post-checkout post-merge pre-push pre-receive update proc-receive post-receive post-update
    reference-transaction push-to-checkout pre-auto-gc post-rewrite sendemail-validate fsmonitor-watchman p4-changelist
    p4-prepare-changelist p4-post-changelist p4-pre-submit post-index-change`),
};

const ESLINT: Layout = {
  order: listed(`env parser parserOptions settings plugins extends rules overrides globals processor noInlineConfig
    reportUnusedDisableDirectives`),
  inner: members({
    "env parserOptions settings globals": SORTED,
    rules: { order: ranked((name) => Number(name.includes("/"))) },
  }),
};

const PRETTIER: Layout = {
  order: ranked((name) => Number(name === "overrides")),
  inner: members({ overrides: { inner: () => ({ order: alphabetical, inner: members({ options: SORTED }) }) } }),
};

const PNPM: Layout = {
  order: listed(`neverBuiltDependencies onlyBuiltDependencies onlyBuiltDependenciesFile overrides packageExtensions
    patchedDependencies peerDependencyRules allowedDeprecatedVersions allowNonAppliedPatches auditConfig
    ignoredOptionalDependencies updateConfig`),
  inner: members({ overrides: { order: packageOrder } }),
};

export const MANIFEST: Layout = {
  order: listed(
    `$schema name displayName version stableVersion private description categories keywords homepage bugs repository
    funding license qna author maintainers contributors publisher sideEffects type imports exports main svelte
    umd:main jsdelivr unpkg module source jsnext:main browser react-native types typesVersions typings style example
    examplestyle assets bin man directories files workspaces binary scripts betterScripts l10n contributes
    activationEvents husky simple-git-hooks pre-commit commitlint lint-staged nano-staged config nodemonConfig
    browserify babel browserslist xo prettier eslintConfig eslintIgnore npmpkgjsonlint npmPackageJsonLintConfig
    npmpackagejsonlint release remarkConfig stylelint ava jest jest-junit jest-stare mocha nyc c8 tap oclif
    resolutions overrides dependencies devDependencies dependenciesMeta peerDependencies peerDependenciesMeta
    optionalDependencies bundledDependencies bundleDependencies extensionPack extensionDependencies flat
    packageManager engines engineStrict devEngines volta languageName os cpu preferGlobal publishConfig icon badges
    galleryBanner preview markdown pnpm`,
    (name) => Number(name.startsWith("_")),
  ),
  inner: members({
    "dependencies devDependencies peerDependencies optionalDependencies resolutions overrides engines": SORTED,
    "bin contributes config preferGlobal publishConfig galleryBanner release": SORTED,
    "commitlint nodemonConfig browserify babel xo remarkConfig ava jest jest-junit jest-stare mocha nyc c8 tap": SORTED,
    "npmpkgjsonlint npmPackageJsonLintConfig npmpackagejsonlint": SORTED,
    "oclif peerDependenciesMeta": DEEPLY_SORTED,
    dependenciesMeta: { ...DEEPLY_SORTED, order: packageOrder },
    "categories keywords files activationEvents": { unique: true },
    "bundledDependencies bundleDependencies extensionPack extensionDependencies": { unique: true, order: alphabetical },
    "repository funding license": { order: listed("type url") },
    "maintainers contributors": { inner: () => PERSON },
    "scripts betterScripts": { order: scriptOrder },
    author: PERSON,
    badges: { inner: () => ({ order: listed("description url href") }) },
    binary: { order: listed("module_name module_path remote_path package_name host") },
    bugs: { order: listed("url email") },
    devEngines: { inner: members({ packageManager: { order: listed("name version onFail") } }) },
    directories: { order: listed("lib bin man doc example test") },
    eslintConfig: ESLINT,
    husky: { inner: members({ hooks: GIT_HOOKS }) },
    pnpm: PNPM,
    prettier: PRETTIER,
    "simple-git-hooks": GIT_HOOKS,
    volta: { order: listed("node npm yarn") },
    workspaces: { order: listed("packages catalog") },
  }),
};
