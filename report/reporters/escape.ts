import { visibleLines } from "../text/visible.js";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const XML_ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\n": "&#10;",
  "\t": "&#9;",
};

/** JSON that is also safe to show: `JSON.stringify` lets some characters through that a terminal or CI runner obeys. */
export function stringify(value: unknown, indent?: string): string {
  return JSON.stringify(value, undefined, indent).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]|#(?=#\[)/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Text for an attribute or an element. XML cannot hold control characters at all, so they become their pictures. */
export function escapeXml(text: string): string {
  return visibleLines(text).replace(/[&<>"\n\t]/g, (character) => XML_ENTITIES[character] ?? character);
}

export function xmlAttributes(attributes: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(attributes)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}="${escapeXml(String(value))}"`))
    .join(" ");
}
