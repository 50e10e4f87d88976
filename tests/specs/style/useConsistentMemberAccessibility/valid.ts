// should not generate diagnostics
class Till { open() {} private count() {} }
