// should not generate diagnostics
<h2><button type="button">Details</button></h2>;
<button type="button" role="tab">Details</button>;
<a role="note">Soon</a>;
<canvas role="img" aria-label="Sales by month" />;
<fancy-toggle role="note" />;
<button type="button" role={unknownRole} />;
<button type="button" role="toolbar" />;
<source role="img" />;
<p role="note">Never was a control</p>;
