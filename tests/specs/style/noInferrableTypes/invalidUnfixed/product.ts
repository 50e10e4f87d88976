export class Product {
  @Field() title: string = "";
  constructor(readonly version: 1 = 1) {}
}
