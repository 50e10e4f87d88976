// should not generate diagnostics
interface ClockClass { new (zone: string): Clock }
declare class Watch { constructor(); new(): Clock }
