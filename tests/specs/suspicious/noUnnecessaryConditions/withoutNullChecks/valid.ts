// should not generate diagnostics
export function mayBeNull(date: Date) {
  if (date) start();
  return date ?? new Date();
}
