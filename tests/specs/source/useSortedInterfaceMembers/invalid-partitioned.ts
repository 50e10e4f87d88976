interface Order {
  total: number;
  id: string;

  buyer: string;
}
