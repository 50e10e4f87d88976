// should not generate diagnostics
<h2><button type="button">Details</button></h2>;
<button type="button" role="tab">Details</button>;
<a role="note">Soon</a>;
<canvas role="img" aria-label="Sales by month" />;
<fancy-toggle role="note" />;
