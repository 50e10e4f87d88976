try { load(); } catch (problem) { throw new Error("No menu."); }
try { load(); } catch { throw failure; }
try { load(); } catch ({ code }) { throw new Error(code); }
try { load(); } catch (problem) { for (const problem of list) throw new Error("No menu.", { cause: problem }); }
