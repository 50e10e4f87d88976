/* should not generate diagnostics */
<td>${fee}</td>;
<td>Fee in $ {note}</td>;
<td>US$<sup>1</sup></td>;
