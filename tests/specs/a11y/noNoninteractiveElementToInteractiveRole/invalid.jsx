<h3 role="tab">Billing</h3>;
<nav role="menu" />;
