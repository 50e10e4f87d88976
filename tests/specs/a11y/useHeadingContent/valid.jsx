// should not generate diagnostics
<h2>Returns</h2>;
<h3>{title}</h3>;
<h4 aria-label="Returns" />;
<h5 dangerouslySetInnerHTML={markup} />;
<h6 {...heading} />;
