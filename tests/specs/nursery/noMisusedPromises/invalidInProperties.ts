declare function load(): Promise<number>;
declare const event: "open" | "close";
export const underComputedKey: Record<string, () => void> = { [event]: load };
