// should generate diagnostics
enum Suit { Hearts, Spades }
export function play(light: "red" | "green" | undefined, suit: Suit, isOn: boolean) {
  switch (light) {
    case "red":
      return 1;
  }
  switch (suit) {
    case Suit.Hearts:
      break;
  }
  switch (isOn) {}
}
declare const OPEN: unique symbol, SHUT: unique symbol;
export function symbolIsUnfixed(state: typeof OPEN | typeof SHUT) {
  switch (state) { case OPEN: }
}
