if (open) { if (paid) { enter(); } }
if (day || lit) if (dry) walk();
if (open) { /* members */ if (paid) enter(); }
if (open) { if (paid) enter(); /* comment with nowhere to go */ }
if (open) { if (paid) { /* comment in the body */ enter(); } }
if ((seat = find())) { if (paid || invited) enter(); }
if ((/* keeps its own parentheses */ day || lit)) { if (dry) walk(); }
