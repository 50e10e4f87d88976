class Counter {
  #step = 1;
  private hits = 0;
  private reset() {}
  constructor(private readonly name: string, private limit = 9) { check(limit); }
  hit() { this.hits++; }
}
