for (let unfixed = !all ? "tea" in stock : true; ; ) break;

if (!navigator.share) copyLink(); else showButton();
function safe(done?: () => void) { return !done ? "sync" : "async"; }

if (!empty) ship(); else while (waiting) poll()
for (let withoutIn = !all ? first : last; ; ) break;
const outsideALoop = !all ? "tea" in stock : true;
