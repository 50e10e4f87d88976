const enum WithNamespace { First }
namespace WithNamespace { export type Keep = <const Size>(size: Size) => Size; }
