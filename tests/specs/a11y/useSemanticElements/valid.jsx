// should not generate diagnostics
<nav>{links}</nav>;
<input type="checkbox" role="checkbox" />;
<div role="alert" />;
<Panel role="navigation" />;
<nav role="navigation">Already the right element</nav>;
<div role={unknownRole} />;
