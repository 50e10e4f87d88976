// should not generate diagnostics
export function indexes(rows: { owner: { name: string } }[], pair: { first: Date }, modes: "air"[], stock: Record<string, Date>) {
  const byIndex = rows[0];
  if (byIndex) start();
  if (pair["first"]) start();
  if (stock.apples) start();
  const deepAfterOptionalIndex = rows[0]?.owner.name ?? "none";
  const indexOnTheLeft = rows[0] === undefined;
  const indexOnTheRight = undefined === rows[0];
  switch (modes[0]) { case "sea": }
}
export function narrowedProperty(job: { state: "idle" | "busy" | "" }) {
  if (job.state !== "busy") return;
  start();
  if (job.state) start();
}
export function wideTypes(anything: {}, count: number, other: number, maybe: Date | null, impossible: never) {
  if (anything) start();
  if (count) start();
  use(count > null, count === other, count === 1, maybe === null, 1 === 1.0, impossible ?? 0);
  for (;;) start();
}
export function cases(mode: "air" | "sea", text: string, nothing: null) {
  switch (mode) { case text: default: }
  switch (text) { case "rail": }
  switch (nothing) { case "rail": }
}
export function comparesIndexed(dates: Date[]) {
  const first = dates[0];
  use(first === undefined, undefined === first);
}
