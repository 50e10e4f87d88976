class Parser { read() { "use strict"; } }
function outer() {
  "use strict";
  "use strict"; // again
  return () => { "use strict"; };
}
