export declare const shared: number;
declare const keptPrivate: number;
export {};
