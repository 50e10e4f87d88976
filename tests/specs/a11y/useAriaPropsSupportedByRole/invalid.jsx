<a href="/orders" aria-selected="true">Orders</a>;
<span aria-label="Unread" />;
<div role="tab" aria-pressed={isActive} />;
<label aria-required="true" />;
