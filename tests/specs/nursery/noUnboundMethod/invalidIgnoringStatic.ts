class Pen {
  draw() {}
  static make() {}
}
export const allowed = Pen.make;
export const taken = new Pen().draw;
