import { isRaw, type RawCss } from "@menthol/transform/rules";

/** A value that Menthol can read as it is, and that can be printed as TypeScript. */
export type Literal = string | number | RawCss | Literal[] | LiteralObject;

export interface LiteralObject {
  [key: string]: Literal;
}

const comments = new WeakMap<LiteralObject, Map<string, string[]>>();

export function emptyObject(): LiteralObject {
  return Object.create(null) as LiteralObject;
}

/** Notes comments to print before a key, or at the end of the object if the key is empty. */
export function comment(object: LiteralObject, key: string, texts: readonly string[]): void {
  if (texts.length === 0) return;
  const byKey = comments.get(object) ?? new Map<string, string[]>();
  comments.set(object, byKey.set(key, [...(byKey.get(key) ?? []), ...texts]));
}

/** The key under which comments are noted that speak of a whole object. */
export const WHOLE = "\0";

export function commentsOn(object: LiteralObject): readonly string[] {
  return comments.get(object)?.get(WHOLE) ?? [];
}

export function printComments(texts: readonly string[] = []): string {
  const lines = texts.flatMap((text) =>
    text
      .replace(/^\*\n/, "")
      .split(/[\n\u2028\u2029]/)
      .map((line) => line.replace(/^\s*\*(?: |$)/, "").trim()),
  );
  // A comment that starts with `@ts-` or `eslint-` would be an instruction.
  return lines
    .map((line) => `// ${/^(?:@ts-|eslint-|prettier-)/.test(line) ? `(${line})` : line}\n`)
    .join("");
}

export type Callee = "css" | "globalCss" | "keyframes" | "raw";

/** Prints literals and calls, and notes the functions that have to be imported. */
export class LiteralPrinter {
  readonly called: Set<Callee> = new Set();
  readonly #interpolate: (text: string) => string | undefined;

  /** `interpolate` gives the code for a text that mentions one of the module's constants. */
  constructor(interpolate: (text: string) => string | undefined) {
    this.#interpolate = interpolate;
  }

  call(callee: Callee, argument: Literal): string {
    this.called.add(callee);
    return `${callee}(${this.#print(argument)})`;
  }

  #print(value: Literal): string {
    if (typeof value === "number") return String(value);
    if (typeof value === "string") return this.#interpolate(value) ?? JSON.stringify(value);
    if (Array.isArray(value)) return `[${value.map((entry) => this.#print(entry)).join(", ")}]`;
    if (isRaw(value)) return this.call("raw", value.text);
    const notes = comments.get(value);
    const entries = Object.entries(value).map(
      ([key, inner]) => `${printComments(notes?.get(key))}${this.#key(key)}: ${this.#print(inner)}`,
    );
    // The formatter keeps an object on one line if it starts so, and fits.
    const short =
      entries.length < 2 &&
      [...(notes?.keys() ?? [])].every((key) => key === WHOLE) &&
      Object.values(value).every((inner) => typeof inner !== "object");
    return short
      ? `{ ${entries.join("")} }`
      : `{\n${entries.map((entry) => `${entry},\n`).join("")}${printComments(notes?.get(""))}}`;
  }

  #key(key: string): string {
    const code = this.#interpolate(key) ?? (key === "__proto__" ? `"${key}"` : undefined);
    return code ? `[${code}]` : /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
  }
}
