/** The baseline's file, beside the root configuration. Apart from its reader, which most runs never load. */
export const BASELINE_NAME = "ecotone-baseline.jsonl";
