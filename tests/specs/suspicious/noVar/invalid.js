// should generate diagnostics
var limit = 3;
var spent = 0, left;
spent += 1;
for (var item of items) use(item);
var reassigned = 0;
reassigned++;
var neverInitialized;
function readsLater() { return declaredBelow; }
var declaredBelow = 1;
