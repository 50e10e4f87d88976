// should not generate diagnostics
setup: { if (isReady) break setup; prepare(); }
DEBUG: console.log(state);
