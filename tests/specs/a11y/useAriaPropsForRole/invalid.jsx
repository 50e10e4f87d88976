<button type="button" role="switch">Dark mode</button>;
<div role="scrollbar" />;
<div role="separator" tabIndex={0} />;
