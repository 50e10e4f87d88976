// should not generate diagnostics
interface Till {
  add(price: number): void;
  total(): number;
  add(price: string): void;
}
