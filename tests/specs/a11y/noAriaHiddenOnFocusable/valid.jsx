// should not generate diagnostics
<button type="button" aria-hidden="true" tabIndex={-1}>×</button>;
<select aria-hidden="true" tabIndex={order} />;
<select aria-hidden="false" />;
<select aria-hidden={isClosed} />;
<span aria-hidden="true">★</span>;
<Icon aria-hidden="true" />;
<button type="button" aria-hidden>Without a value</button>;
<button type="button" aria-hidden={undefined}>Hides nothing</button>;
<svg:namespaced aria-hidden="true" />;
