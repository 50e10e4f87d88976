export class Product {
  title: string = "";
}
