/** Characters that a terminal would obey, or that reorder or hide the text around them. */
const INVISIBLE = /(?!\t)[\p{Cc}\p{Cs}\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu;
const CONTROL_PICTURES = 0x2400;
const WIDE = /\p{Emoji_Presentation}|[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/u;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

/** One line of text that is only ever shown: a control character, line breaks included, becomes its picture or code. */
export function visible(text: string): string {
  // CI runners obey `##[command]` anywhere in a line of their log.
  return text.replaceAll("##[", "##\\[").replace(INVISIBLE, (character) => {
    const code = character.charCodeAt(0);
    if (code < 0x20) return String.fromCharCode(CONTROL_PICTURES + code);
    return `\\u${code.toString(16).padStart(4, "0")}`;
  });
}

/** Like `visible`, but keeps line breaks. */
export function visibleLines(text: string): string {
  return text.split(/\r?\n/).map(visible).join("\n");
}

/** A line of source as a frame shows it. Tabs get a fixed width, so that markers line up. */
export function visibleCode(text: string): string {
  return visible(text).replaceAll("\t", "  ");
}

/** The number of terminal cells that `text` fills. */
export function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += ZERO_WIDTH.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return width;
}
