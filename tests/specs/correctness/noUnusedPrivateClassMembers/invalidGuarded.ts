class Panel {
  constructor(private size: number, _size: string) {}
  @Listen("resize") private calledByDecorator() {}
}
class Overloads {
  private parse(text: string): void;
  private parse(text: unknown) {}
}
