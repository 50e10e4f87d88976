// should not generate diagnostics
class Till { cash = 0; open() {} }
