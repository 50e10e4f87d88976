let price: Money;
class Stamp implements Moment {}
