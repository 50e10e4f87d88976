/* should not generate diagnostics */
<td> </td>;
<td>{/* later */}</td>;
<></>;
