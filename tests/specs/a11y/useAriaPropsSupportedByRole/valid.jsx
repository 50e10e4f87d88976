// should not generate diagnostics
<a href="/orders" aria-current="page">Orders</a>;
<span role="img" aria-label="Unread" />;
<span aria-checked={undefined} />;
<label aria-label="Town" />;
<Tab aria-pressed />;
