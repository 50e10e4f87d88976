// should not generate diagnostics
<button type="button" onClick={dismiss}>Close</button>;
<span role="switch" onClick={toggle} />;
<span onClick={dismiss} aria-hidden />;
<span onClick={undefined} onScroll={track} />;
<label onClick={select} />;
<Chip onClick={dismiss} />;
