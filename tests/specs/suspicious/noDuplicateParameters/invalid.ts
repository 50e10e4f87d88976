type Move = (from: Point, from: Point) => void;
function blend(tint, { shade, tint }, shade) {}
