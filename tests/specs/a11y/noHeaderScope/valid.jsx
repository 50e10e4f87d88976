// should not generate diagnostics
<th scope="row">Total</th>;
<td scope={null} />;
<td scope="row" {...cell} />;
<Provider scope="admin" />;
