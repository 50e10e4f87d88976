export type Cents = number & { readonly unit: "cents" };

/** Shares that differ by at most a cent, and add up to `total`. */
export function split(total: Cents, count: number): Cents[] {
  const base = Math.floor(Number(total) / count);
  return Array.from({ length: count }, (_, at) => (base + Number(at < total % count)) as Cents);
}

/** @server */
export function charge(total: Cents): Promise<Response> {
  return fetch("/payments", { method: "POST", body: String(total) });
}
