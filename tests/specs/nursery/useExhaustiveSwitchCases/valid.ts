// should not generate diagnostics
export function play(shape: { kind?: "dot" | 1 }, name: string, isOn: boolean) {
  switch (shape.kind) { case "dot": case 1: case undefined: }
  switch (name) { case "a": }
  switch (isOn) { case true: default: }
}
enum Method { Get = "GET", Post = "POST" }
export function matchedByValue(method: Method) {
  switch (method) { case "GET": case "POST": }
}
export function nullable(side: "left" | null) {
  switch (side) { case "left": case null: }
}
