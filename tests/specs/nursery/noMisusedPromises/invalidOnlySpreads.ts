declare function load(): Promise<number>;
if (load()) [1].filter(load).forEach(load);
export const copy = { ...load() };
