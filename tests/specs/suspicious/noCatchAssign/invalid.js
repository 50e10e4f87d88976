try { save(); } catch (failure) { failure = null; }
try { save(); } catch (failure) { [failure] = causes; }
