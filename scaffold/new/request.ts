import type { FixKind } from "../../analyzer/rule.js";

/** What `ecotone new` is asked to make. */
export interface RuleRequest {
  readonly name: string;
  /** `js` by default. */
  readonly language?: string;
  /** `ast` by default. */
  readonly query?: string;
  /** An assist always has an action, which is safe by default. */
  readonly fix?: FixKind;
  readonly options?: boolean;
  readonly assist?: boolean;
  /** The plugin to add the rule to, or the name for a project's first one. */
  readonly plugin?: string;
}
