// should not generate diagnostics
interface Order {
  id: string;
  total: number;

  buyer: string;
  [Symbol.iterator](): Iterator<string>;
}
