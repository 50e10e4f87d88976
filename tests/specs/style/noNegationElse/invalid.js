const label = !paid ? "due" : "settled";
if (state !== "open") { wait(); /* later */ } else { enter(); }
if (!(a && b)) stop(); else go();
if (!ready) { wait(); } else while (busy) if (late) hurry();
