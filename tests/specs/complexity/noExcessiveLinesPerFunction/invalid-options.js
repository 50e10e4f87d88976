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
(function neverCalled() {
  open();
  close();
});
const calledWithoutParentheses = function () {
  open();
  close();
}();
