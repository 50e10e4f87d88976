// should not generate diagnostics
stamp = new Date(deadline).getTime();
label = new Date() + "";
year = new Date().getFullYear();
