class Orders {
  find(@query() page) {}
  constructor(@inject() private store) {}
}
run(bare => {});
