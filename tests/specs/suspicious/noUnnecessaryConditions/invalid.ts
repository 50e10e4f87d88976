// should generate diagnostics
export function ship(order: { lines: string[]; id: string; pay(): void }, mode: "air" | "sea") {
  if (order.lines) order.pay?.();
  order.id ?? "none";
  mode || "air";
  !order;
  order.id === undefined;
  switch (mode) { case "air": case "rail": }
  while (1) {}
}
