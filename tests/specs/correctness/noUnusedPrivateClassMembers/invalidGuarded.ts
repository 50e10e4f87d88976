class Panel {
  constructor(private size: number, _size: string) {}
  @Listen("resize") private calledByDecorator() {}
}
