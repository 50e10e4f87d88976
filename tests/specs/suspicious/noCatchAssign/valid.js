// should not generate diagnostics
try { save(); } catch (failure) { lastFailure = failure; }
try { save(); } catch (failure) { failure.seen = true; }
try { save(); } catch ({ code }) { code ??= 0; }
