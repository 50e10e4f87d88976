<h2 className="spacer" />;
<h3><span aria-hidden="true">§</span></h3>;
<h4 aria-hidden>Returns</h4>;
