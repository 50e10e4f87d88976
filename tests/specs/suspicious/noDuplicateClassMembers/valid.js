// should not generate diagnostics
class Door { open() {} close() {} }
class Lock { static code; code; #code; "#code"; get state() {} set state(next) {} [pin]() {} [pin]() {} }
