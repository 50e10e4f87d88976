function calledLater(): Mode { return Mode.First; }
const enum Mode { First }
calledLater();
