// should not generate diagnostics
<a href="/pricing">Compare the plans</a>;
<a href="/pricing" aria-label="Compare the plans">here</a>;
<a href="/pricing">{label}</a>;
<a href="/self-closing" aria-label="Link" />;
