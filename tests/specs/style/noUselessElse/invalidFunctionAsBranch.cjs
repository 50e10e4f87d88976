function outer() { if (done) return; else function hoisted() {} }
