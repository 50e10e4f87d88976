interface Bus { on(name: "open"): void; close(): void }
interface Bus { on(name: "shut"): void }
