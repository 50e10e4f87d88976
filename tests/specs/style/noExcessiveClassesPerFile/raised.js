// should not generate diagnostics
class Cart {}
class Order {}
