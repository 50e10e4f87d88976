// should not generate diagnostics
switch (size) {
  case "large":
    render(24);
    break;
  default:
    render(16);
}
