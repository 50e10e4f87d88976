class Stub { constructor(url: string) {} }
new Stub("/orders");
