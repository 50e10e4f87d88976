<div role="navigation">{links}</div>;
<input role="checkbox" />;
