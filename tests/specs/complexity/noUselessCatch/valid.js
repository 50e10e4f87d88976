// should not generate diagnostics
try { save(); } catch (error) { report(error); throw error; }
try { save(); } catch ({ cause }) { throw cause; }
