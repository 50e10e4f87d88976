// should not generate diagnostics
const negatedUnknown = !coupon || fallback;
const negativeUnknown = -count || fallback;
const unknownItem = `${[first]}` || fallback;
const assignedUnknown = (cache = load()) || fallback;
const unknownOnTheLeft = (isOpen && {}) || fallback;
const neitherSideSettles = (isOpen && isStaffed) || fallback;
const settlesOtherOperator = (isOpen && (isStaffed || 0)) || fallback;
const negationSettlesNothing = (isOpen && !isFull) || fallback;
const voidSettlesOnlyAnd = (isOpen || void reset()) && fallback;
const convertedUnknown = Boolean(id) || fallback;
const resultOfCall = load() || fallback;
const mayStayNullish = (coupon && "some") ?? fallback;
const unknownDefault = coupon ?? saved ?? fallback;
const nullishDefault = coupon ?? null ?? fallback;
