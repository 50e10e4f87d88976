// should not generate diagnostics
try { save(); } catch (error) { report(error); throw error; }
try { save(); } catch ({ cause }) { throw cause; }
try { save(); } catch (error) { throw otherError; }
try { save(); } catch (error) { throw error; function hoistedAfterThrow() {} }
function returnsInstead() { try { save(); } catch (error) { return error; } }
