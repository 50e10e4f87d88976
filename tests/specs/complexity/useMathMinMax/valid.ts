// should not generate diagnostics
shown = count > limit ? limit : 0;
shown = count > 9n ? 9n : count;
const later = (left: Date, right: Date) => (left > right ? left : right);
const floor = "a";
shown = word < floor ? floor : word;
const clamp = (Math) => (count > 9 ? 9 : count);
notAComparison = isShort ? count : limit;
notAnOrder = count !== limit ? count : limit;
otherResults = [count > limit ? 0 : limit, count > limit ? count : 0, count > limit ? 0 : count];
castToOther = (count as bigint) > limit ? limit : count;
castFromOther = (9n as number) > limit ? limit : 9n;
wrappedOther = (9n satisfies bigint) > limit ? limit : 9n;
const destructured = ({ start, end }: Period) => (start > end ? start : end);
const annotatedWithDefault = (start: Date = today) => (start > end ? start : end);
const defaultIsText = (first = "a") => (first > word ? first : word);
