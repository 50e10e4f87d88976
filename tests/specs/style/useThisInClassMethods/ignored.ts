class Shop extends Till { #log() {} override add() {} }
class Cafe implements Venue { open() {} private sweep() {} }
class Kiosk implements Venue { #privateName() {} }
class Stall { implementsNothing() {} ["#log"]() {} }
