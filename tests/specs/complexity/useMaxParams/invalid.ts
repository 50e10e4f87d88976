function address(name, street, city, region, postcode) {}

type Paint = (red: number, green: number, blue: number, alpha: number, mode: string) => void;
class Box { constructor(left, top, width, height, ...rest) {} }
