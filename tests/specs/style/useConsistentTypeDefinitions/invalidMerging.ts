import "charts";

export interface Plain { size: number }

declare global { interface Navigator { battery: number } }
declare module "charts" { interface Palette { accent: string } }
interface Twice { first: 1 }
interface Twice { second: 2 }
class Widget {}
interface Widget { mixedIn(): void }
interface Chainable { next(): this }
