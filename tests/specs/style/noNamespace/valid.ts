// should not generate diagnostics
export const rate = 2;
declare module "billing" {}
declare global { var rate: number; }
