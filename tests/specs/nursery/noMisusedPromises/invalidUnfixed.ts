declare function isReady(): Promise<boolean>;
export async function inDefault(delay = isReady() ? 0 : 1) {
  return class { inField = isReady() ? 0 : 1; };
}
export function notAsync() {
  return !isReady();
}
