// should not generate diagnostics
declare function load(): Promise<number>;
declare const maybe: Promise<boolean> | boolean, Button: (props: { onPress: () => void }) => null;
interface Listener { onClose(): void }
if (maybe) [1].forEach(load);
export const copy = { ...load() };
export const button = <Button onPress={load} />;
export const listener: Listener = { onClose: load };
export const variable: () => void = load;
using resource = { async [Symbol.dispose]() {} };
export function returned(): () => void { return load; }
export class Dialog implements Listener { async onClose() {} }
