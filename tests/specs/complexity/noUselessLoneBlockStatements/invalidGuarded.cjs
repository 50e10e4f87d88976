function unfixed() { { "use strict"; } return this; }
function unsafe() { log(typeof helper); { function helper() {} } }
function nextLine() {
  { start() }
  [1, 2].forEach(log)
}
function sameLine() { { state = {} } start() }
