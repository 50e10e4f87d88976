// should not generate diagnostics
it.skipIf(isWindows)("is declared through skipIf", (done) => queue.flush(done));
it.runIf(isLinux)("is declared through runIf", (done) => queue.flush(done));
