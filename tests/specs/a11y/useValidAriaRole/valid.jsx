// should not generate diagnostics
<div role="dialog" />;
<div role="doc-toc navigation" />;
<div role={kind} />;
<div id="role-without-value" role />;
