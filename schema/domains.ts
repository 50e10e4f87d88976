/** A framework or tool whose rules are switched on together. */
export interface Domain {
  /** Packages that switch the domain on, each with the lowest version that counts. */
  readonly packages?: Readonly<Record<string, string>>;
  /** Names that are global wherever the domain is on. */
  readonly globals?: readonly string[];
}

/** Whether a rule's domains say that it looks into other source files. */
export function spansFiles({ domains = [] }: { readonly domains?: readonly string[] | undefined }): boolean {
  return domains.includes("project") || domains.includes("types");
}

export const DOMAINS: Readonly<Record<string, Domain>> = {
  astro: { packages: { astro: "1" } },
  biomePlugin: {},
  convex: { packages: { convex: "1" } },
  drizzle: { packages: { "drizzle-orm": "0.9" } },
  github: {},
  next: { packages: { next: "14" } },
  playwright: { packages: { "@playwright/test": "1" }, globals: ["test", "expect"] },
  project: {},
  qwik: { packages: { "@builder.io/qwik": "1", "@qwik.dev/core": "2" } },
  react: { packages: { react: "16" } },
  reactNative: { packages: { "react-native": "0.60" } },
  solid: { packages: { solid: "1" } },
  svelte: { packages: { svelte: "3" } },
  tailwind: { packages: { tailwindcss: "4" } },
  tanstackQuery: {
    packages: {
      "@tanstack/preact-query": "5",
      "@tanstack/react-query": "4",
      "@tanstack/solid-query": "4",
      "@tanstack/svelte-query": "4",
      "@tanstack/vue-query": "4",
    },
  },
  test: {
    packages: { ava: "2", jest: "26", mocha: "8", vitest: "1" },
    globals: [
      ...["describe", "context", "suite", "it", "specify", "test", "expect", "run"],
      ...["xdescribe", "xcontext", "xit", "xspecify"],
      ...["before", "beforeAll", "beforeEach", "setup", "suiteSetup"],
      ...["after", "afterAll", "afterEach", "teardown", "suiteTeardown"],
    ],
  },
  turborepo: { packages: { turbo: "1" } },
  types: {},
  vue: { packages: { vue: "3" } },
};
