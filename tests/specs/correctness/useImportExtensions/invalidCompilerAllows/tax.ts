export const rate = 0.2;
export type Rate = number;
