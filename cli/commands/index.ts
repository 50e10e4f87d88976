import type { CommandModule } from "yargs";
import baseline from "./baseline.js";
import biomeOnly from "./biome-only.js";
import check from "./check.js";
import ci from "./ci.js";
import daemon from "./daemon.js";
import explain from "./explain.js";
import format from "./format.js";
import gen from "./gen.js";
import init from "./init.js";
import inspect from "./inspect.js";
import lint from "./lint.js";
import lspProxy from "./lsp-proxy.js";
import migrate from "./migrate.js";
import moveRule from "./move-rule.js";
import newRule from "./new.js";
import snapshots from "./snapshots.js";
import test from "./test.js";
import tryRule from "./try.js";
import version from "./version.js";

/** In the order of `--help`. A command imports its implementation only when it runs. */
// biome-ignore format: one command to a line
export const commands = [
  check,
  lint,
  format,
  ci,
  baseline,
  init,
  migrate,
  explain,
  inspect,
  newRule,
  moveRule,
  gen,
  test,
  snapshots,
  tryRule,
  lspProxy,
  ...daemon,
  version,
  ...biomeOnly,
] as CommandModule[];
