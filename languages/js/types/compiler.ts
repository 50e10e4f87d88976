import type * as TypeScript from "typescript/sync";
import { lazyPackage } from "../../../analyzer/lazy-package.js";

export const typescript = lazyPackage<typeof TypeScript>("typescript/sync");

let running: { readonly api: TypeScript.API; users: number } | undefined;

/** A connection to the compiler's process, which all open projects share. It ends with the last `release`. */
export function connect(cwd: string): { api: TypeScript.API; release(cleanUp: () => void): void } {
  // The client would start the compiler, fail to get at its pipes, and leave it running.
  if (process.versions.bun) throw new Error("The type checker does not run under Bun. Run Ecotone with Node.");
  running ??= { api: new (typescript().API)({ cwd }), users: 0 };
  const connection = running;
  connection.users++;
  return {
    api: connection.api,
    release(cleanUp) {
      let isInUse = --connection.users > 0;
      try {
        if (isInUse) cleanUp();
        else connection.api.close();
      } catch {
        // The process has died, and the next project needs a new one.
        isInUse = false;
      }
      if (!isInUse && running === connection) running = undefined;
    },
  };
}
