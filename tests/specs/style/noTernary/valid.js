// should not generate diagnostics
if (open) show(menu);
else show(hours);
