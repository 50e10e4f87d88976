// All that other folders may use of the workspace. The bundler loads only what its caller names.

export { Baseline } from "./baseline/baseline.js";
export { type BaselineEntry, writeBaseline } from "./baseline/file.js";
export { BASELINE_NAME } from "./baseline/name.js";
export { compareWithBiome, type FileComparison } from "./compare-with-biome.js";
export { describeFormatter, type ProjectBiome, reasonOf } from "./configuration/biome/project-biome.js";
export { isRecord } from "./configuration/layer.js";
export { configurationFilesIn, isConfigurationName } from "./configuration/loading/discover.js";
export { parseJson } from "./configuration/loading/parse-json.js";
export { isBuiltinGroup, isReservedName, type PluginListing } from "./configuration/loading/plugins.js";
export { outlineAt } from "./configuration/outline.js";
export { type FileSettings, openProject, type Project } from "./configuration/project.js";
export { causeOfRule, settingsOf } from "./configuration/provenance.js";
export { workspaceGlobsIn } from "./configuration/rules/pnpm-catalog.js";
export { formatMistakes } from "./configuration/validation/formats.js";
export { admitContent, type Content, shift, shiftDiagnostic, withoutBom } from "./content.js";
export { escapeNonAscii } from "./files/ascii.js";
export type { CollectedFiles } from "./files/collect.js";
export { type DecodedText, decodeText, encodeText, InvalidTextError } from "./files/decode.js";
export { JsonDocument } from "./files/json-document.js";
export { ancestry, causeOf, isWithin, statOf } from "./files/paths.js";
export { readManifest, readText, tryReadText } from "./files/read.js";
export type { Shard } from "./files/shard.js";
export { rewriteText, writeAtomically } from "./files/write.js";
export { Footprint } from "./footprint/footprint.js";
export { lineEdits } from "./format/line-edits.js";
export { formatContent } from "./format-content.js";
export { DirectoryWatcher } from "./incremental/directory-watcher.js";
export type { ResultCache } from "./incremental/result-cache.js";
export { cacheOnDisk, type DiskHome } from "./incremental/store.js";
export { BUILD, packageDirectory } from "./installation.js";
export { LiveWorkspace } from "./live-workspace.js";
export type { BatchOptions } from "./pipeline/process-files.js";
export { isKnown, stepsFor } from "./pipeline/steps.js";
export { commentForFile, commentForLine } from "./pipeline/suppression-comments.js";
export { WORKER_ARGUMENT } from "./pipeline/threads/job.js";
export { tuneEngine } from "./pipeline/tuning.js";
export { Supervisor } from "./plugins/containment/supervisor.js";
export { ForeignPluginError } from "./plugins/errors.js";
export { importTypeScript, loadPlugin } from "./plugins/load.js";
export { ModuleLoader } from "./plugins/modules/loader.js";
export { assertPlugin } from "./plugins/validate.js";
export { ConfigurationError, type Problem, UsageError } from "./problem.js";
export {
  type Diagnostic,
  type FileResult,
  locateFindings,
  locateProblem,
  type Place,
  type SeverityCounts,
  type TextResult,
} from "./result.js";
export { type Selection, selectFiles } from "./select-files.js";
export { changesText, FORMAT_TASK, type Task } from "./task.js";
export { updateBaseline } from "./update-baseline.js";
export { watchProject } from "./watch.js";
export { serveBatch } from "./worker.js";
export { Workspace, type WorkspaceOptions } from "./workspace.js";
