// should not generate diagnostics
<li onClick={choose} onKeyDown={chooseOnEnter}>Oslo</li>;
<a href="/oslo" onClick={track}>Oslo</a>;
<li onClick={choose} aria-hidden />;
<li onClick={choose} role="none" />;
<City onClick={choose} />;
<li onClick={choose} role="presentation" />;
