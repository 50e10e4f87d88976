<main role="main" />;
<a href="/docs" role="link">Docs</a>;
<input type="range" role="slider" />;
<input list="towns" role="combobox" />;
<select size={6} role="listbox" />;
<section aria-label="Filters" role="region" />;
<th scope="col" role="columnheader" />;
