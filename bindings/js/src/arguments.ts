// Checks of what callers pass, since plain JavaScript has no compiler to do it.

import { HwpError, messageOf, usageError } from "./errors.js";
import type { Bytes } from "./types.js";

/** What an option must be, in words and as a test. */
export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && Number(value) >= 0;

export const BOOLEAN: Rule = ["true or false", (value) => typeof value === "boolean"];
export const STRING: Rule = ["a string", (value) => typeof value === "string"];
export const ARRAY: Rule = ["an array", Array.isArray];
export const PAGES: Rule = [
  "an array of one or more page numbers",
  (value) => Array.isArray(value) && value.length > 0,
];
export const POSITIVE: Rule = [
  "a number above zero",
  (value) => Number.isFinite(value) && Number(value) > 0,
];
export const PIXELS: Rule = [
  "a whole number above zero",
  (value) => isCount(value) && value > 0 && value < 2 ** 32,
];
export const STANDARD: Rule = ['"a-2b" or "ua-1"', (value) => value === "a-2b" || value === "ua-1"];
export const STRINGS_BY_NAME: Rule = [
  "an object whose values are strings",
  (value) => isObject(value) && Object.values(value).every(STRING[1]),
];
export const COUNTS_BY_NAME: Rule = [
  "an object whose values are whole numbers",
  (value) => isObject(value) && Object.values(value).every(isCount),
];

/** Refuses an option that has no rule, such as a misspelt one, or that breaks its rule. */
export function checkOptions<T extends object>(options: T, rules: Record<keyof T, Rule>): void {
  if (!isObject(options)) throw usageError("the options must be an object");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(", ");
      throw usageError(`there is no option "${name}"; the options are ${known}`);
    }
    const [expected, accepts] = rules[name as keyof T];
    if (value !== undefined && !accepts(value)) throw usageError(`${name} must be ${expected}`);
  }
}

/** The content of a file. `what` names it in an error. */
export async function readBytes(source: Bytes, what: string): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  // `instanceof` would refuse objects that come from another frame.
  const type = Object.prototype.toString.call(source);
  if (type === "[object ArrayBuffer]") return new Uint8Array(source as ArrayBuffer);
  if (type !== "[object Blob]" && type !== "[object File]") {
    throw usageError(`${what} must be the bytes of a file: a Uint8Array, ArrayBuffer or Blob`);
  }
  try {
    return new Uint8Array(await (source as Blob).arrayBuffer());
  } catch (cause) {
    const message = `cannot read ${what}: ${messageOf(cause)}`;
    throw new HwpError({ kind: "io", message }, { cause });
  }
}
