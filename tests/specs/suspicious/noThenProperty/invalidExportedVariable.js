export const then = run;
