import type { DeclaredName, Edit } from "./edits/edit.js";
import type { FixKind, Severity } from "./rule.js";
import type { Range } from "./syntax.js";

/** Something to report about a file. It is plain data, so it can be cached and cross threads. */
export interface Finding extends Range {
  /** `lint/<group>/<rule>`, `assist/<group>/<name>`, `parse`, `suppressions/<problem>` or `internalError/<problem>`. */
  readonly category: string;
  readonly severity: Severity;
  readonly message: string;
  readonly why?: string;
  readonly help?: string;
  readonly details?: readonly FindingDetail[];
  /** It is about the file as a whole, and its range is empty. */
  readonly hasNoPlace?: true;
  /** The offset at which suppression comments look for it, when that is not its start. */
  readonly suppressAt?: number;
  /** Present only when fixes were asked for. */
  readonly fix?: Fix;
  /** Other changes, for a person to choose from. Present only in an editor. */
  readonly suggestions?: readonly Fix[];
}

export interface FindingDetail extends Range {
  readonly message: string;
}

/** An action that passed the engine's checks. */
export interface Fix {
  readonly kind: FixKind;
  readonly message: string;
  /** Sorted, and apart from each other. */
  readonly edits: readonly Edit[];
  /** The text of each comment that it removes on purpose. */
  readonly removedComments: readonly string[];
  readonly declares?: readonly DeclaredName[];
  readonly rebinds?: readonly string[];
}

export type FixableFinding = Finding & { readonly fix: Fix };
