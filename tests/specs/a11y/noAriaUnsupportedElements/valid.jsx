// should not generate diagnostics
<script src="/app.js" />;
<main aria-busy="true" />;
<meta aria-unheard-of="true" />;
