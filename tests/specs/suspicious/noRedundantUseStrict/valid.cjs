// should not generate diagnostics
function parse() { "use strict"; }
function print() { "use client"; "use strict"; }
function afterOtherStatement() { const mode = 1; "use strict"; }
