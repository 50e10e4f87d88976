// should not generate diagnostics
class Cart {}
