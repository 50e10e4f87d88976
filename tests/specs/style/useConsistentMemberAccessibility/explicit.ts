class Till { cash = 0; #key = 1; public open() {} constructor(readonly id: string) {} }
