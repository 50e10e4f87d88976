declare const pending: Promise<number> | undefined, isAllowed: () => Promise<boolean> | boolean;
export async function check(isOn: boolean) {
  if (isOn && pending) return;
  while (isAllowed()) {}
  return !isAllowed();
}
export const reportedOnce = isAllowed() || false || true;
