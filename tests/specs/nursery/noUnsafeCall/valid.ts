// should not generate diagnostics
interface Callable extends Function {
  (): void;
}
interface Factory extends Function {
  (): object;
}
interface Constructible extends Function {
  new (): object;
}
declare const callable: Callable;
declare const factory: Factory;
declare const constructible: Constructible;
declare const optional: (() => void) | undefined;
declare const either: Function | (() => void);

callable();
new factory();
new constructible();
optional?.();
either();
String.raw`text`;
import("./nowhere");
class Failure extends Error {
  constructor() {
    super();
  }
}
namespace own {
  interface Function {}
  declare const notTheGlobal: Function;
  notTheGlobal();
}
