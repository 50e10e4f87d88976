"use strict";
function coveredByTheFirst() { "use strict"; }
class CoveredByClass { read() { "use strict"; } }
