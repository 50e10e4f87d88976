import type { ReporterName } from "../settings.js";
import type { Reporter } from "./reporter.js";

export const REPORTERS: Readonly<Record<ReporterName, () => Promise<Reporter>>> = {
  default: async () => (await import("./default.js")).reportDefault,
  concise: async () => (await import("./concise.js")).reportConcise,
  summary: async () => (await import("./summary.js")).reportSummary,
  json: async () => (await import("./json.js")).reportJson,
  "json-pretty": async () => (await import("./json.js")).reportPrettyJson,
  github: async () => (await import("./github.js")).reportGithub,
  gitlab: async () => (await import("./gitlab.js")).reportGitlab,
  junit: async () => (await import("./junit.js")).reportJunit,
  checkstyle: async () => (await import("./checkstyle.js")).reportCheckstyle,
  rdjson: async () => (await import("./rdjson.js")).reportRdjson,
  sarif: async () => (await import("./sarif.js")).reportSarif,
};
