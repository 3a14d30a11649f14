import { excerpt } from "../errors/error.ts";

export type Input = Readonly<Record<string, unknown>>;

export function isAbsent(value: unknown): value is undefined | null | false {
  return value === undefined || value === null || value === false;
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Goes by the tag, not the prototype: other plugins run style files in a realm of their own. */
export function isInput(value: unknown): value is Input {
  if (typeof value !== "object" || value === null) return false;
  if (value.constructor === Object && !Array.isArray(value)) return true;
  const tag = tagOf(value);
  return tag === "Object" || tag === "Module";
}

/** Names a value of the wrong type in a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return `the text \`${excerpt(value)}\``;
  if (value === null || ["undefined", "boolean", "number"].includes(typeof value))
    return `\`${String(value)}\``;
  const kind = typeof value === "object" ? tagOf(value) : typeof value;
  const name = kind === "Object" || kind === "Array" ? kind.toLowerCase() : kind;
  return `${/^[aeio]/i.test(name) ? "an" : "a"} ${name}`;
}
