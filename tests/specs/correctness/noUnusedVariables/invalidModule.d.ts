type Forgotten = string;
export interface Box<Item> {}
export function notAnOverload<Item>(): void;
declare const declaredForOthers: string;
