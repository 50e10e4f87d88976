// should not generate diagnostics
{ let attempt = 0; }
{ function local() {} }
{ /* Nothing yet. */ }
switch (key) { case 1: { connect(); } }
