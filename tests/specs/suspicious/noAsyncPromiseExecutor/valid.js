// should not generate diagnostics
new Promise((done) => setTimeout(done, 50));
new Task(async () => {});
