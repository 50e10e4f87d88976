export enum Level { Low, High }
export declare const current: Level;
