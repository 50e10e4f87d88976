<h3 role="tab">Billing</h3>;
<nav role="menu" />;
<li role="button">Not a tree item</li>;
<p role="treeitem">Not a list item</p>;
