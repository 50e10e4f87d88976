// should not generate diagnostics
switch (size) {
  case "large":
    render(24);
    break;
  default:
    render(16);
}
switch (withoutDefault) { case "small": case "medium": render(16); }
