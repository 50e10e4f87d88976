class Shop extends Till { #log() {} override add() {} }
class Cafe implements Venue { open() {} private sweep() {} }
