// should not generate diagnostics
<button type="button" onClick={() => window.print()}>Print</button>;
<a href="/guides/javascript:basics">Basics</a>;
<a href={url}>Source</a>;
