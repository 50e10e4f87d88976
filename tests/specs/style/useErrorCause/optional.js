// should not generate diagnostics
try { load(); } catch { throw new Error("No menu."); }
