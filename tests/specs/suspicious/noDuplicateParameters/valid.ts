// should not generate diagnostics
type Move = (from: Point, to: Point) => void;
function blend(tint, mix = (tint) => tint) { var tint; }
