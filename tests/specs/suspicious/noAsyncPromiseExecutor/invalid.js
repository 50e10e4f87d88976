new Promise(async (done) => done(await load()));
new Promise(async function (done) {});
