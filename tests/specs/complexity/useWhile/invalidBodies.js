for (; isOpen; ) { poll(); }
for (; advance(); );
outer: for (;;) { for (; isOpen; ) continue outer; }
if (isReady) for (; isOpen; ) poll(); else close();
for (; refresh(), isOpen; ) poll();
for (; "next" in cursor; ) cursor = cursor.next;
for (; rows.some((row) => { log(row); return row.isDue; }); ) poll();
for(;isTight;)poll();
for (
  ;
  isOnItsOwnLine;
) poll();
for (; isOpen // until closing time
; ) poll();
for (; // no condition
; ) poll();
