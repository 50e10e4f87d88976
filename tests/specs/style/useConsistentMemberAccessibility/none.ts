class Till { private cash = 0; open() {} }
