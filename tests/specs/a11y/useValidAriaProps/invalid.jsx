<nav aria-lable="Breadcrumbs" />;
<nav aria-Current="page" aria-shown />;
