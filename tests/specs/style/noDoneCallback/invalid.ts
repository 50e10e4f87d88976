it("flushes", (done) => queue.flush(done));
test.only("drains", function (next: Callback) { queue.drain(next); }, 200);
afterEach((closed) => server.close(closed));
it.each`size ${1}`("holds $size", ({ size }, done) => queue.fill(size, done));
