// should not generate diagnostics
export const refuse = (reason) => Promise.reject(reason);
try { refuse(); } catch (caught) { Promise.reject(caught); }
