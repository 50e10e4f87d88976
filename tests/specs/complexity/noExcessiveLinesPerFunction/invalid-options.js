(() => {
  open();
  close();
})();
function spaced() {

  open();
}
function reported() {
  open();
  close();
}
