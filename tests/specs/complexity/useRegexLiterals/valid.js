// should not generate diagnostics
new RegExp(source);
new RegExp("fixed", flags);
new RegExp(/copied/);
