// should not generate diagnostics
/** The opening hours. **/
exports.hours = 8;
