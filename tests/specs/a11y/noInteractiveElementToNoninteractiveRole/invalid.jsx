<button type="button" role="heading">Details</button>;
<a href="/cart" role="status">3 items</a>;
