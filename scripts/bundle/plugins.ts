import { hash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSync } from "oxc-parser";
import type { Plugin } from "rolldown";
import { applyEdits, replace } from "../../analyzer/edits/edit.js";
import { escapeNonAscii } from "../../workspace/index.js";

/** Results that another build has cached must not be trusted, even under the same version. */
export function buildId(): Plugin {
  return {
    name: "build-id",
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((each) => each.type === "chunk");
      const id = hash("sha1", chunks.map(({ code }) => code).join(""));
      for (const chunk of chunks) chunk.code = chunk.code.replace("ECOTONE_BUILD_ID", id);
    },
  };
}

export function configurationSchema(): Plugin {
  return {
    name: "configuration-schema",
    buildStart() {
      const source = readFileSync("schema/configuration.generated.json");
      this.emitFile({ type: "asset", fileName: "schema.json", source });
    },
  };
}

/** Fits chunks to cli/launch.ts, through which they have to load other code. */
export function launchableChunks(): Plugin {
  return {
    name: "launchable-chunks",
    transform: (code) => code.replaceAll("createRequire(import.meta.url)", "__launcherRequire"),
    renderChunk(code) {
      const { dynamicImports } = parseSync("chunk.cjs", code).module;
      const edits = dynamicImports.map(({ start }) => replace({ start, end: start + "import".length }, "__import"));
      edits.sort((left, right) => left.start - right.start);
      return (
        applyEdits(code, edits)
          .replaceAll("__launcherRequire", "require")
          // Rolldown takes whatever is required for CommonJS, whose default export is the whole of it.
          .replace(/__toESM\((\w+), 1\)/g, '__toESM($1, $1[Symbol.toStringTag] !== "Module")')
      );
    },
    // The launcher reads chunks without decoding them, which also halves the memory that they take.
    generateBundle(_options, bundle) {
      for (const chunk of Object.values(bundle)) if (chunk.type === "chunk") chunk.code = escapeNonAscii(chunk.code);
    },
  };
}

/** Ships the licence of each package whose code went into the output. */
export function vendorLicenses(name: string): Plugin {
  return {
    name: "vendor-licenses",
    generateBundle() {
      const folders = [...this.getModuleIds()].flatMap(
        (id) => /.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? [],
      );
      const notices = [...new Set(folders)].flatMap((folder) => {
        const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
        return files.map(
          (file) => `${folder.replace(/.*node_modules./, "")}\n\n${readFileSync(join(folder, file), "utf8")}`,
        );
      });
      this.emitFile({ type: "asset", fileName: `${name}.licenses.txt`, source: notices.join("\n\n") });
    },
  };
}
