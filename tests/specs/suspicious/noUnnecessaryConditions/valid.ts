// should not generate diagnostics
export function ship<T>(order: { note?: string; id: string }, rows: { id: 1 }[], stock: Record<string, Date>, extra: T) {
  if (order.id && order.note?.length) extra ?? 0;
  const [first] = rows;
  rows[0]?.id ?? first?.id;
  stock.apples?.getTime();
  let isDone = false;
  setTimeout(() => { isDone = true; });
  while (true) if (isDone) break;
}
