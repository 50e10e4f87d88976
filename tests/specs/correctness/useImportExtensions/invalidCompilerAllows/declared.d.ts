export declare const unsafeValue: number;
export type SafeType = number;
