shown = count > limit ? limit : count;
shown = page.size <= 1 ? 1 : page.size;
shown = (count as number) < 9 ? count : 9;
shown = measure() > 9 ? measure() : 9;
const annotatedNumber = (size: number = 1) => (size > 9 ? 9 : size);
const defaultIsNumber = (size = 1) => (size > 9 ? 9 : size);
const unannotated = ({ size }) => (size > 9 ? 9 : size);
wrappedNumber = count! > 9 ? 9 : count;
class OuterAnnotation { clamp: Clamp = (size) => (size > 9 ? 9 : size); }
