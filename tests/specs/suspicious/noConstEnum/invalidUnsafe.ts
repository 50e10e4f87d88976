start();
const enum ReachedByHoisting { First }
function start() { return ReachedByHoisting.First; }

namespace Keys { export const enum InNamespace { First } }
const readLater = () => InEarlierFunction.First;
const enum InEarlierFunction { First }
class Holder { mode = InEarlierClass.First; }
const enum InEarlierClass { First }
const enum Merged { First }
const enum Merged { Second = 1 }
