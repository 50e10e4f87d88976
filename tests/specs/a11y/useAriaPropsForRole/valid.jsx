// should not generate diagnostics
<button type="button" role="switch" aria-checked={isDark}>Dark mode</button>;
<div role="separator" />;
<div role="option" />;
<Toggle role="switch" />;
