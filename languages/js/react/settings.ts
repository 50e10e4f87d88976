import { dependencyRange } from "../../../analyzer/manifest.js";
import { defineService } from "../../../analyzer/service.js";
import type { JsFile } from "../file.js";
import { jsxFactories } from "../jsx-factories.js";

/** How a project uses React. The names come from `javascript.react` in the configuration. */
export interface ReactSettings {
  /** The global that stands for React when it is not imported. Defaults to the JSX factory's object, or `React`. */
  readonly pragma: string;
  /** The name of the fragment component. Defaults to `Fragment`. */
  readonly fragment: string;
  /** The function that makes a component of an object. Defaults to `createReactClass`. */
  readonly createClass: string;
  /** The lowest version that package.json allows. */
  readonly version: { readonly major: number; readonly minor: number } | undefined;
}

interface ReactConfiguration {
  readonly javascript?: { readonly react?: Partial<Omit<ReactSettings, "version">> };
}

/** The settings of React for a file: `ctx.get(reactSettings)`. */
export const reactSettings = defineService(function reactSettings(file: JsFile): ReactSettings {
  const configured = (file.source.configuration as ReactConfiguration).javascript?.react;
  const [, major, minor = 0] = /^\D*(\d+)(?:\.(\d+))?/.exec(dependencyRange(file, "react") ?? "") ?? [];
  return {
    pragma: configured?.pragma ?? file.get(jsxFactories).factory ?? "React",
    fragment: configured?.fragment ?? "Fragment",
    createClass: configured?.createClass ?? "createReactClass",
    version: major === undefined ? undefined : { major: Number(major), minor: Number(minor) },
  };
});
