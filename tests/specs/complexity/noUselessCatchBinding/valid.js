// should not generate diagnostics
try { load(); } catch { reset(); }

try { load(); } catch ({ code, message }) { show(code); }
