import type { Clock } from "./clock.js";

export interface Coupon {
  readonly percentOff: number;
  readonly startsAt: number;
  readonly endsAt: number;
}

export function discounted(cents: number, coupon: Coupon, clock: Clock): number {
  let isValid = coupon.startsAt <= clock.now() && Date.now() < coupon.endsAt;
  return isValid ? Math.round(cents * (1 - coupon.percentOff / 100)) : cents;
}
