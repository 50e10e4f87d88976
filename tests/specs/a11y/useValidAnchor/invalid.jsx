<a href="#" onClick={signOut}>Sign out</a>;
<a className="brand">Home</a>;
<a onClick={signOut}>Sign out</a>;
<a href="javascript:history.back()">Back</a>;
<a href={false}>Back</a>;
