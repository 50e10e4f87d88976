// should not generate diagnostics
interface Beeper { beep(): void }
class Robot implements Beeper { beep() {} }
interface Drone { fly(): void }
declare class Drone {}
