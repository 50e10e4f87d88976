// should generate diagnostics
if (ready) {
  var leaked = 1;
}
use(leaked, early);
var early = 2;
var twice, twice;
if (ready) var bare;
