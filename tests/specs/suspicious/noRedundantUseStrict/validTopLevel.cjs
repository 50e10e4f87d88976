// should not generate diagnostics
"use strict";
