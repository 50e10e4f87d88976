// should not generate diagnostics
<script src="/app.js" />;
<main aria-busy="true" />;
