const ENTRY = /^( *)(["']?)([^\s#"'][^"']*?)\2:(?:\s+(["']?)(.*?)\4)?$/;

/** The range that a catalog in pnpm-workspace.yaml gives a package. Reads YAML's block style, as pnpm writes it. */
export function catalogRange(workspace: string, catalog: string, name: string): string | undefined {
  const wanted = [`catalogs ${catalog || "default"} ${name}`];
  if (catalog === "" || catalog === "default") wanted.push(`catalog ${name}`);
  let open: { indent: number; key: string }[] = [];
  for (const line of workspace.split("\n")) {
    const [, indent = "", , key, , value] = ENTRY.exec(line.replace(/\s#.*/s, "").trimEnd()) ?? [];
    if (key === undefined) continue;
    open = [...open.filter((outer) => outer.indent < indent.length), { indent: indent.length, key }];
    if (wanted.includes(open.map((outer) => outer.key).join(" "))) return value;
  }
  return undefined;
}
