class Caption {
  innerText = "";
  show() { return this.innerText; }
}
