// should not generate diagnostics
export namespace Units { export const inch = 2.54; }
export default Units;
