import { groupBy } from "../../analyzer/grouping.js";
import type { Finding } from "./findings.js";

export interface Agreement {
  readonly agreed: number;
  readonly onlyPeer: readonly Finding[];
  readonly onlyEcotone: readonly Finding[];
}

/** Each finding pairs with at most one of the other tool, so a repeat is a difference. */
export function compareFindings(ofPeer: readonly Finding[], ofEcotone: readonly Finding[]): Agreement {
  const unpaired = groupBy(ofEcotone, describe);
  const onlyPeer = ofPeer.filter((finding) => !unpaired.get(describe(finding))?.pop());
  return { agreed: ofPeer.length - onlyPeer.length, onlyPeer, onlyEcotone: [...unpaired.values()].flat() };
}

export function printAgreement(
  name: string,
  { agreed, onlyPeer, onlyEcotone }: Agreement,
  listsEach: boolean,
  peer = "Biome",
): void {
  const all = agreed + onlyPeer.length + onlyEcotone.length;
  const share = all === 0 ? "no findings" : `${((100 * agreed) / all).toFixed(2)}% of ${all} findings agree`;
  console.log(`${name}: ${share}. ${peer} has ${agreed + onlyPeer.length}.`);
  for (const [tool, findings] of Object.entries({ [peer]: onlyPeer, Ecotone: onlyEcotone })) {
    const byRule = [...groupBy(findings, ({ category }) => category)].sort(([, a], [, b]) => b.length - a.length);
    for (const [category, members] of byRule) {
      console.log(`  ${String(members.length).padStart(5)} only in ${tool}: ${category}`);
      if (listsEach) for (const finding of members) console.log(`          ${describe(finding)}`);
    }
  }
}

function describe({ path, line, category, severity, detail = "" }: Finding): string {
  return `${path}:${line} ${category} ${severity} ${detail}`.trimEnd();
}
