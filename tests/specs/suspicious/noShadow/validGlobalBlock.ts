// should not generate diagnostics
export const buildId = "";
declare global { var buildId: string; }
