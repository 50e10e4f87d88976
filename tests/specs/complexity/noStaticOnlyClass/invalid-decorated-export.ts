@service
export class Rates {
  static current = 1;
}
