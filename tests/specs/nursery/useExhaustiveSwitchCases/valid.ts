// should not generate diagnostics
export function play(shape: { kind?: "dot" | 1 }, name: string, isOn: boolean) {
  switch (shape.kind) { case "dot": case 1: case undefined: }
  switch (name) { case "a": }
  switch (isOn) { case true: default: }
}
