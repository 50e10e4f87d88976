const script = "refresh()";
export function later(unannotated) {
  setTimeout(unannotated);
  setTimeout(script);
}
