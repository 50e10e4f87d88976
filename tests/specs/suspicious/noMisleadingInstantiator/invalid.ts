interface Clock { new (zone: string): Clock }
interface Timer { constructor(delay: number): void }
type Alarm = { constructor(): void };
declare class Watch { new(): this }
