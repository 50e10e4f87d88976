const copied: "on" = "on";
const state = { copied };
export const exported: 2 = 2;
class Shape {
  readonly kind: "shape" = "shape";
  @Input() decorated: string = "";
  @Get() list(page: number = 1) {}
}
throttle((step: number = 1) => step * 2);
class Door { isShut: boolean = !this.isOpen(); isOpen() { return !this.isShut; } }
