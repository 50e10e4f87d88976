// should generate diagnostics
declare function load(): Promise<{ size: number }>;
interface Listener { onClose(): void }
declare const Button: (props: { onPress: () => void }) => null;
export async function check(names: string[]) {
  if (names && load()) return { ...load() };
  names.filter(load);
  names.forEach(async () => {});
  const listener: Listener = { async onClose() {} };
  listener.onClose = load;
  return <Button onPress={load} />;
}
export class Window implements Listener {
  async onClose() {}
}
export class Dialog extends Window {}
export const handler = (): (() => void) => { return load; };
