/** ASCII as the Unicode root collation orders it, but with each capital directly before its small letter. */
const COLLATION =
  "\t\n\v\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789AaBbCcDdEeFfGgHhIiJjKkLlMmNnOoPpQqRrSsTtUuVvWwXxYyZz";

const DIGITS = /\d*/y;

/** Orders names as a person would: `A`, `a`, `B`, `b`, and `item9` before `item10`. It ignores the locale. */
export function compareNatural(left: string, right: string, weigh: (character: string) => number = weightOf): number {
  for (let index = 0; index < left.length && index < right.length; index++) {
    const leftDigits = digitsAt(left, index);
    const rightDigits = digitsAt(right, index);
    if (leftDigits && rightDigits) {
      const order = leftDigits.length - rightDigits.length || compareLexicographic(leftDigits, rightDigits);
      if (order !== 0) return order;
      index += leftDigits.length - 1;
    } else if (left[index] !== right[index]) {
      return weigh(left.charAt(index)) - weigh(right.charAt(index));
    }
  }
  return left.length - right.length;
}

/** Orders names by their code units: `B` before `a`, and `item10` before `item9`. */
export function compareLexicographic(left: string, right: string): number {
  return Number(left > right) - Number(left < right);
}

function digitsAt(text: string, index: number): string {
  DIGITS.lastIndex = index;
  return DIGITS.exec(text)?.[0] ?? "";
}

function weightOf(character: string): number {
  const index = COLLATION.indexOf(character);
  return index === -1 ? COLLATION.length + character.charCodeAt(0) : index;
}
