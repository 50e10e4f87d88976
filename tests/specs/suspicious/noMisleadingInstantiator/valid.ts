// should not generate diagnostics
interface ClockClass { new (zone: string): Clock }
declare class Watch { constructor(); new(): Clock }
interface WithOtherMethod { clone(): WithOtherMethod }
declare class WithFactory { create(): WithFactory; zone: string }
class WithImplementedNew { new(): WithImplementedNew { return this; } }
type NotAnObjectType = Clock | Watch;
export default class { new(): Clock; new() { return clock; } }
