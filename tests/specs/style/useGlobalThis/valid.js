// should not generate diagnostics
const cache = globalThis.caches;
window.addEventListener("scroll", () => self.postMessage(window.scrollY));
function wrap(window) { return window.caches; }
const shorthand = { window };
const alreadyThroughGlobalThis = globalThis.window;
window.onresize = windowEventHandler;
const eventMethodNotCalled = window.addEventListener;
self.importScripts("worker-only.js");
