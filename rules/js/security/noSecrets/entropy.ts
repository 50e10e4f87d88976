/** How random a word looks: its Shannon entropy, raised for digits, symbols and frequent changes of case. */
export function randomnessOf(word: string): number {
  const bytes = Buffer.from(word);
  const counts = new Map<number, number>();
  for (const byte of bytes) counts.set(byte, (counts.get(byte) ?? 0) + 1);
  let entropy = 0;
  for (const count of counts.values()) entropy -= (count / bytes.length) * Math.log2(count / bytes.length);

  const digits = word.match(/\d/g)?.length ?? 0;
  const symbols = word.match(/[^\dA-Za-z\s]/gu)?.length ?? 0;
  return entropy + caseBonusOf(word) + (1.5 * symbols + digits) / bytes.length;
}

/** Words in camel case keep one case for this many letters on average, or more. */
const WORDLIKE_RUN = 2.5;

function caseBonusOf(word: string): number {
  const runs = word.replace(/[^A-Za-z]/g, "").match(/[A-Z]+|[a-z]+/g) ?? [];
  if (runs.length < 2) return 0;
  const letters = runs.join("").length;
  const weight = Math.max(0, (WORDLIKE_RUN - letters / runs.length) / (WORDLIKE_RUN - 1));
  return (5 * weight * (runs.length - 1)) / letters;
}
