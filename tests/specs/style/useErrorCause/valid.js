// should not generate diagnostics
try { load(); } catch (cause) { throw new Error("No menu.", { cause }); }
try { load(); } catch (problem) { later(() => { throw new Error("Late."); }); throw problem; }
