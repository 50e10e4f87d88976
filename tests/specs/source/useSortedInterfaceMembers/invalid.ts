interface Order {
  (id: string): Order;
  /** In cents. */
  total: number,
  pay(card: string): void; // overloaded
  pay(): void;
  "buyer": string
}
interface AcrossABlankLine {
  total: number;

  buyer: string;
}
