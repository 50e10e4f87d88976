<a href="/preise">Mehr</a>;
<a href="/preise">here</a>;
