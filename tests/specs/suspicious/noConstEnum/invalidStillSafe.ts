function calledLater(): Mode { return Mode.First; }
const enum Mode { First }
calledLater();
let onlyAsType: NamedEarly;
const enum NamedEarly { First }
export { ExportedEarly };
const enum ExportedEarly { First }
namespace Keys { const enum KeptToNamespace { First } }
