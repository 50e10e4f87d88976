// should not generate diagnostics
setup: { if (isReady) break setup; prepare(); }
keys: while (read()) { switch (key) { case " ": continue keys; } }
