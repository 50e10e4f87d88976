<button type="button" aria-hidden="true">×</button>;
<li aria-hidden={true} tabIndex={0} />;
<select aria-hidden="true" tabIndex="not a number" />;
