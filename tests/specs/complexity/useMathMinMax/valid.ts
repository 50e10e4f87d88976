// should not generate diagnostics
shown = count > limit ? limit : 0;
shown = count > 9n ? 9n : count;
const later = (left: Date, right: Date) => (left > right ? left : right);
const floor = "a";
shown = word < floor ? floor : word;
const clamp = (Math) => (count > 9 ? 9 : count);
