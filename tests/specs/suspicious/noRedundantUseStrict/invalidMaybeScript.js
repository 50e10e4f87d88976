"use strict";
function coveredByTheFirst() { "use strict"; }
