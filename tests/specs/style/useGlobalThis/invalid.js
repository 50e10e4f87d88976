const cache = window.caches;
self.setTimeout(retry);
window.addEventListener("keydown", move);
export default global;
