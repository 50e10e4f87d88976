// should not generate diagnostics
/one two/;
/[  ]/;
new RegExp("wide  " + gap);
new RegExp("not  a literal");
