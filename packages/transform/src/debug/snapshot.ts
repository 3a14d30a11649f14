import { isInput } from "../model/input.ts";

export type Tone = "string" | "number" | "note";

export interface Leaf {
  readonly text: string;
  readonly tone: Tone;
}

export interface Branch {
  readonly open: string;
  readonly close: string;
  /** By label, such as `color: `. In a list the labels are numbers, and are not shown. */
  readonly entries: ReadonlyMap<string | number, Snapshot>;
}

/** A value as it will be printed: finite, and with its getters read. */
export type Snapshot = Leaf | Branch;

const DEEPEST = 100;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function snapshot(value: unknown, ancestors: readonly unknown[] = []): Snapshot {
  if (typeof value === "string") return { text: quote(value), tone: "string" };
  if (typeof value === "function") return note(`[function${value.name && ` ${value.name}`}]`);
  if (typeof value === "bigint") return { text: `${value}n`, tone: "number" };
  if (typeof value !== "object" || value === null) {
    return { text: Object.is(value, -0) ? "-0" : String(value), tone: "number" };
  }
  if (ancestors.includes(value)) return note("[circular]");
  if (ancestors.length >= DEEPEST) return note("[too deep]");

  const inner = [...ancestors, value];
  // By tag, since a style file may run in a realm of its own.
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === "Array" || tag === "Set" || tag === "Map") {
    const items = Array.from(value as Iterable<unknown>, (item) => snapshot(item, inner));
    return { open: tag === "Array" ? "[" : `${tag} [`, close: "]", entries: new Map(items.entries()) };
  }
  if (!isInput(value)) return note(tag === "Date" ? `Date ${JSON.stringify(value)}` : String(value));
  const entries = Object.keys(value).map((key): [string, Snapshot] => {
    const label = `${IDENTIFIER.test(key) ? key : quote(key)}: `;
    try {
      return [label, snapshot(value[key], inner)];
    } catch (error) {
      // A `selectors` getter may name a class that does not exist yet.
      return [label, note(`[getter threw ${String(error)}]`)];
    }
  });
  return { open: "{", close: "}", entries: new Map(entries) };
}

function note(text: string): Leaf {
  return { text, tone: "note" };
}

/** Selectors are full of double quotes, which read better unescaped. */
function quote(text: string): string {
  const json = JSON.stringify(text);
  return text.includes('"') && !text.includes("'") ? `'${json.slice(1, -1).replaceAll('\\"', '"')}'` : json;
}
