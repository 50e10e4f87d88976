// should not generate diagnostics
<a href="/pricing">Learn more…</a>;
