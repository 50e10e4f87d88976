class Orders {
  @logged list() { let inBody: number = 0; }
  find(@query() besideDecorator: number = 1) {}
}
