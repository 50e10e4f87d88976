// should not generate diagnostics
<div role="main" />;
<a role="link">Docs</a>;
<input type="password" role="textbox" />;
<section role="region" />;
<Main role="main" />;
<label role={unknownRole}>Has no role of its own</label>;
