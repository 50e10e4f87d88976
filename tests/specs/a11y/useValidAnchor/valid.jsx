// should not generate diagnostics
<button type="button" onClick={signOut}>Sign out</button>;
<a href="/account" onClick={track}>Account</a>;
<a href="#reviews">Reviews</a>;
<a href={url}>Source</a>;
<a {...link}>Source</a>;
<a href={unknownAddress} onClick={track}>Source</a>;
