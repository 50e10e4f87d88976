// should not generate diagnostics
interface Settings { volume: number }
interface Admin extends User {}
declare module "router" { interface Routes {} }
