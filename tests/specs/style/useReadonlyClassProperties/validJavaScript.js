// should not generate diagnostics
class Till { #rate = 2; }
