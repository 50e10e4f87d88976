class Door { open() {} open() {} }
class Lock { static code; static get "code"() {} }
class Bolt { set state(next) {} state = 0; }
