<link crossOrigin="" href="https://fonts.gstatic.com/" />;
<link href="https://fonts.gstatic.com/" rel="dns-prefetch" />;
<link {...mayHoldRel} href="https://fonts.gstatic.com/" />;
