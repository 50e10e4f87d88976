interface KeptToThisFile { (): void }
export interface OpenToOverloads { (): void }
declare global { interface AddsAnOverload { (): void } }
declare module "router" { export interface AddsToAModule { (): void } }
