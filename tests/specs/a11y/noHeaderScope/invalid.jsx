<td scope="row">Total</td>;
<span scope={axis} />;
