// should not generate diagnostics
const reset = "\x1b[0m";
use("\0", "\\33", /(.)\1/);
