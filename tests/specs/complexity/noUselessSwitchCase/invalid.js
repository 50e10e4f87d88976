switch (size) {
  case "small":
  default:
  case "medium":
  case "large":
    render(16);
  case "huge":
}
