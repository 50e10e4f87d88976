// should not generate diagnostics
<nav aria-label="Breadcrumbs" />;
<td aria-colindextext="B" />;
<Nav aria-lable="Breadcrumbs" />;
