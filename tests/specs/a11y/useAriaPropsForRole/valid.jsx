// should not generate diagnostics
<button type="button" role="switch" aria-checked={isDark}>Dark mode</button>;
<div role="separator" />;
<div role="option" />;
<Toggle role="switch" />;
<div role="switch" aria-checked="false" tabIndex={0}>Focusable, but no splitter</div>;
