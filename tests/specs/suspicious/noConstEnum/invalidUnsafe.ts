start();
const enum ReachedByHoisting { First }
function start() { return ReachedByHoisting.First; }

namespace Keys { export const enum InNamespace { First } }
