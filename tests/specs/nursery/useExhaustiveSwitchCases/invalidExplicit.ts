export function play(light: "red" | "green") {
  switch (light) {
    case "red":
    default:
  }
}
