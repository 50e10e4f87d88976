// should not generate diagnostics
<link crossOrigin="" href="https://fonts.gstatic.com/" rel="preconnect" />;
<link href="/print.css" rel="stylesheet" />;
