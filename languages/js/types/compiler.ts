import type * as TypeScript from "typescript/sync";
import { lazyPackage } from "../../../analyzer/lazy-package.js";

export const typescript = lazyPackage<typeof TypeScript>("typescript/sync");

let running: { readonly api: TypeScript.API; users: number } | undefined;

/** A connection to the compiler's process, which all open projects share. It ends with the last `release`. */
export function connect(cwd: string): { api: TypeScript.API; release(): void } {
  running ??= { api: new (typescript().API)({ cwd }), users: 0 };
  const connection = running;
  connection.users++;
  return {
    api: connection.api,
    release() {
      if (--connection.users > 0) return;
      if (running === connection) running = undefined;
      connection.api.close();
    },
  };
}
