<a href="/pricing">Learn more...</a>;
<a href="/pricing"><em>Click</em> here!</a>;
<a href="/pricing" aria-label="Link">Prices</a>;
<a href="/pricing"><img src="tag.png" alt="here" /></a>;
<a href="/pricing"><i aria-hidden>→</i> Here</a>;
