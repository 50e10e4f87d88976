// should not generate diagnostics
class Till { private readonly rate = 2; }
class Meter { private total = 0; private static all = 0; open = true; add() { this.total++; Meter.all += 1; } }
class Timer { #late = false; constructor() { wait(() => { this.#late = true; }); } }
declare class Ambient { private rate: number; }
class Skipped { private ["computed"] = 1; private declare declared: number; }
class Deleted { private cache? = load(); clear() { delete this.cache; } }
class OtherInstance {
  private typed = 0;
  private untyped = 0;
  private inConstructor = 0;
  #throughInterface = 0;
  constructor(twin: OtherInstance) { twin.inConstructor = 1; }
  reset(same: OtherInstance, anything, alike: Resettable) {
    same.typed = 0;
    anything.untyped = 0;
    alike.#throughInterface = 0;
  }
}
class Factory { constructor() { use(class { private serial = 0; id = ++this.serial; }); } }
class OtherMembers { static { prepare(); } [key: string]: unknown; }
