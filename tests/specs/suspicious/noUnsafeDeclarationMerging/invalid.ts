interface Robot { beep(): void }
class Robot {}
