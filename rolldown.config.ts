import { hash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { defineConfig } from "rolldown";

const entries = {
  cli: "cli/main.ts",
  index: "analyzer/index.ts",
  js: "languages/js/index.ts",
  css: "languages/css/index.ts",
  json: "languages/json/index.ts",
  graphql: "languages/graphql/index.ts",
  testing: "testing/index.ts",
  api: "workspace/api/index.ts",
};

export default defineConfig({
  input: Object.fromEntries(
    Object.entries(entries)
      .filter(([, path]) => existsSync(path))
      .map(([name, path]) => [name, `./${path}`]),
  ),
  platform: "node",
  tsconfig: "tsconfig.json",
  external: /^(?!ecotone(\/|$))[a-z@][^:]*$|^node:/,
  plugins: [
    {
      // Results that another build has cached must not be trusted, even under the same version.
      name: "build-id",
      generateBundle(_options, bundle) {
        const chunks = Object.values(bundle).filter((each) => each.type === "chunk");
        const id = hash("sha1", chunks.map(({ code }) => code).join(""));
        for (const chunk of chunks) chunk.code = chunk.code.replace("ECOTONE_BUILD_ID", id);
      },
    },
    {
      name: "configuration-schema",
      buildStart() {
        const source = readFileSync("schema/configuration.generated.json");
        this.emitFile({ type: "asset", fileName: "schema.json", source });
      },
    },
  ],
  output: { dir: "dist", cleanDir: true, chunkFileNames: "chunks/[name].js" },
});
