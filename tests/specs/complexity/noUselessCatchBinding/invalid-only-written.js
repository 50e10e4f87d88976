try { load(); } catch (failure) { failure = null; }
