class Till { public open() {} }
class Safe { constructor(public code: string) {} }
