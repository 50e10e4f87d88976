// should not generate diagnostics
export const NamedExport = 0;
