/* should not generate diagnostics */
<h1><span>Orders</span></h1>;
<h1><Title aria-hidden /></h1>;
