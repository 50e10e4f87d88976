let retries: number = 3;
const unit: "kg" = "kg";
function pad(fill: string = `-`, wide: boolean = !1) {}
class Meter { readonly step: -2 = -2; total: bigint = 0n; }
const template: "kg" = `kg`;
