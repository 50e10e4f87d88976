import { inspect } from "node:util";
import { suggestName } from "../analyzer/nearest-name.js";
import { EcotoneError } from "./error.js";

/** What a value must be, in words and as a test. */
export type Expectation = readonly [description: string, test: (value: unknown) => boolean];

const isPath = (value: unknown): boolean => typeof value === "string" && value !== "" && !value.includes("\0");
const isObject = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);

export const TEXT: Expectation = ["a string", (value) => typeof value === "string"];
export const PATH: Expectation = ["a path", isPath];
export const NAMES: Expectation = ["an array of strings", (value) => Array.isArray(value) && value.every(isPath)];
export const BOOLEAN: Expectation = ["true or false", (value) => typeof value === "boolean"];
export const OBJECT: Expectation = ["an object", isObject];
export const FIX_KIND: Expectation = ['"safe" or "unsafe"', (value) => value === "safe" || value === "unsafe"];

export function optional([description, test]: Expectation): Expectation {
  return [description, (value) => value === undefined || test(value)];
}

export function rangeWithin(text: string): Expectation {
  const test = (value: unknown): boolean => {
    const { start, end } = Object(value);
    return Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= text.length;
  };
  return [`{ start, end } with 0 <= start <= end <= ${text.length}`, test];
}

export function expectArgument(name: string, value: unknown, [description, test]: Expectation): void {
  if (test(value)) return;
  const shown = inspect(value, { depth: 1, maxStringLength: 60, maxArrayLength: 5, breakLength: Infinity });
  throw new EcotoneError("INVALID_ARGUMENT", `\`${name}\` must be ${description}, not ${shown}.`);
}

export function expectOptions(options: object, expected: Readonly<Record<string, Expectation>>): void {
  expectArgument("options", options, OBJECT);
  const stray = Object.keys(options).find((key) => !Object.hasOwn(expected, key));
  if (stray !== undefined) {
    const advice = suggestName(stray, Object.keys(expected)) ?? "";
    throw new EcotoneError("INVALID_ARGUMENT", `There is no option \`${stray}\`. ${advice}`.trim());
  }
  for (const [key, expectation] of Object.entries(expected))
    expectArgument(key, Reflect.get(options, key), expectation);
}
