// should not generate diagnostics
if (open && paid) { enter(); }
if (open) { if (paid) enter(); else pay(); }
if (open) { if (paid) enter(); } else wait();
