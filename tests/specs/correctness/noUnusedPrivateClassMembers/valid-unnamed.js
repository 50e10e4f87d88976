// should not generate diagnostics
export default class Meter { #reading = 0; }
export const Gauge = class { #level = 0; };
