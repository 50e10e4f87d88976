export abstract class Widget {
  constructor() {}
  protected wrongProtected = 1;
  protected right_protected = 1;
  abstract wrongAbstract: number;
  abstract RightAbstract: number;
  static wrongStatic = 1;
  rightPlain = 1;
  on() {}
  onClick() {}
}
export function count() {
  let MixedCase = 1;
  let ALL__CAPITALS = 2;
}
