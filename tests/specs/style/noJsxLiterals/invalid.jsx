<p>Signed in as {user}</p>;
<Hint content={<b>Required</b>} />;
