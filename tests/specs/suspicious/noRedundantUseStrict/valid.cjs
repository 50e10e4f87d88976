// should not generate diagnostics
function parse() { "use strict"; }
function print() { "use client"; "use strict"; }
