// should not generate diagnostics
class Blank {}
class Money { static zero = 0; amount = 0; }
class Euro extends Money { static sign = "€"; }
@service class Clock { static now() {} }
