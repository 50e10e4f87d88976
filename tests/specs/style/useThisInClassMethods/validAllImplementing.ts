// should not generate diagnostics
class Cafe implements Venue { open() {} private sweep() {} }
