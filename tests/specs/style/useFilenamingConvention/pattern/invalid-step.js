export const up = 0;
