// should not generate diagnostics
beforeTheGap();


afterTheGap();
