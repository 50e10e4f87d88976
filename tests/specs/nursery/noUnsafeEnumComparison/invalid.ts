enum Tide { Low, High }
enum Moon { New, Full }
enum Wind { North = "n", South = "s" }
declare const tide: Tide, maybe: Wind | undefined, level: number, id: string & { tag: 1 };
tide === 1;
0 < tide;
level != Tide.Low;
tide === Moon.Full;
maybe === "n";
id === Wind.North;
<Direction extends Wind>(direction: Direction) => direction === "s";
switch (tide) {
  case 0:
    break;
  case Tide.High:
  default:
}
export {};
