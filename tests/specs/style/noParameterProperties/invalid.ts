class Till { constructor(private cash: number) {} }
