/* should not generate diagnostics */
// @ts-ignore the peer may be absent
import type { Theme } from "themes";
