/* should not generate diagnostics */
<Grid />;
<Legacy.Row />;
<constructor />;
