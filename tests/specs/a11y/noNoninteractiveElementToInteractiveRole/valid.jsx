// should not generate diagnostics
<div role="tab" tabIndex={0}>Billing</div>;
<li role="treeitem">src</li>;
<h3 role="note">Billing</h3>;
<Heading role="tab" />;
<span role="tab" tabIndex={0}>Billing</span>;
