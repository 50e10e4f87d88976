function price(size, isFree) {
  if (size) {
    switch (size) {
      case "small":
        if (isFree) break;
        return 2;
      default:
        return 3;
    }
  } else {
    return 1;
  }
  return 0;
}
for (const job of jobs) if (job.notInABlock) continue; else start(job);
if (isBroken) throw error; else { const atTopLevel = 1; }
function declaresAClass() { if (done) return; else { class Job {} } }
function disposesAtTheEnd() { if (done) return; else { using file = open(); } }
function hidesAParameter(rate) { if (done) return; else { const rate = 2; } }
function notLast() { if (done) return; else { const rate = 2; } log(); }
function capturesAGlobal() { log(name); if (done) return; else { const name = "own"; } }
