if (open) { if (paid) { enter(); } }
if (day || lit) if (dry) walk();
if (open) { /* members */ if (paid) enter(); }
