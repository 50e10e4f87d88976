<button type="button" aria-hidden="true">×</button>;
<li aria-hidden={true} tabIndex={0} />;
