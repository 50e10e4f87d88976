function noFinalLineBreak() {
  open();
  close();
}