/* should not generate diagnostics */
<a tabIndex="0" />;
<header tabIndex="0" />;
