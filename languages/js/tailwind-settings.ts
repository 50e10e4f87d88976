import { defineService } from "../../analyzer/service.js";
import type { JsFile } from "./file.js";

/** Where a project writes Tailwind classes, by the `tailwind` section of the configuration. */
export interface TailwindSettings {
  /** Defaults to `class` and `className`. */
  readonly attributes: readonly string[];
  /** Functions that join lists of classes. Defaults to `clsx`, `cn`, `twMerge` and a few more. */
  readonly mergeFunctions: readonly string[];
  /** Functions that take the styles of a component as an object. Defaults to `cva` and `tv`. */
  readonly variantFunctions: readonly string[];
}

/** The settings of Tailwind for a file: `ctx.get(tailwindSettings)`. */
export const tailwindSettings = defineService(function tailwindSettings(file: JsFile): TailwindSettings {
  const configured = (file.source.configuration as { tailwind?: Partial<TailwindSettings> }).tailwind;
  return {
    attributes: configured?.attributes ?? ["class", "className"],
    mergeFunctions: configured?.mergeFunctions ?? ["clsx", "tw", "twMerge", "twJoin", "cn", "cc", "cnb", "ctl"],
    variantFunctions: configured?.variantFunctions ?? ["cva", "tv"],
  };
});
