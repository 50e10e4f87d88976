function* lines() { return function* () { yield 1; }; }
class Book { async *pages() { await load(); } }
