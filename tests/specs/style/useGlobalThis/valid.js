// should not generate diagnostics
const cache = globalThis.caches;
window.addEventListener("scroll", () => self.postMessage(window.scrollY));
function wrap(window) { return window.caches; }
