export function inferredAsOptional({ coupon = undefined }) {}
