export {};
declare global { type InAugmentation = { row: number }; }
