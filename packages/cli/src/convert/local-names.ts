import { replaceLocalClasses } from "./module-scope.ts";
import { selectorSyntax } from "./tidy.ts";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports
  extends false finally for function if implements import in instanceof interface let new null package private
  protected public require return static super switch this throw true try typeof undefined var void while with yield
  css globalCss keyframes raw`.split(/\s+/),
);

const MARK = "_0local";
/** The stylesheet's own text can have this shape too, but never with the prefix that was chosen for it. */
const PLACEHOLDER = new RegExp(String.raw`(${MARK}x*)\d+x`, "g");
/** After `&` the dot stays: a name from an `identifiers` function could not be told from a suffix. */
const PLACEHOLDER_WITH_DOT = new RegExp(String.raw`(?:(?<!&)\.)?(${PLACEHOLDER.source})`, "g");

function unescape(name: string): string {
  return name.replace(/\\([\da-f]{1,6})\s?|\\([^])/gi, (_, hex: string | undefined, character: string) =>
    hex === undefined ? character : String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)),
  );
}

/**
 * The classes and animations that become constants. Until the module is printed, each is a placeholder
 * that reads as a generated name.
 */
export class LocalNames {
  readonly #prefix: string;
  readonly #placeholders = new Map<string, string>();
  readonly #constants = new Map<string, string>();
  readonly #written = new Map<string, string>();
  readonly #taken = new Set(RESERVED);

  constructor(css: string) {
    let prefix = MARK;
    while (css.includes(prefix)) prefix += "x";
    this.#prefix = prefix;
  }

  #claim(kind: string, written: string): string {
    const name = unescape(written);
    let placeholder = this.#placeholders.get(kind + name);
    if (placeholder) return placeholder;
    const camel = name.replace(/[^\p{ID_Continue}$]+(\p{ID_Continue})?/gu, (_, next = "", at: number) =>
      at ? next.toUpperCase() : next,
    );
    const stem = /^[\p{ID_Start}_$]/u.test(camel) ? camel : `_${camel}`;
    let constant = RESERVED.has(stem) || (kind !== "Class" && this.#taken.has(stem)) ? stem + kind : stem;
    for (let n = 2; this.#taken.has(constant); n++) constant = stem + n;
    placeholder = `${this.#prefix}${this.#constants.size}x`;
    this.#taken.add(constant);
    this.#placeholders.set(kind + name, placeholder);
    this.#constants.set(placeholder, constant);
    this.#written.set(placeholder, name);
    return placeholder;
  }

  ofClass(name: string): string {
    return this.#claim("Class", name);
  }

  ofAnimation(name: string): string {
    return this.#claim("Animation", name);
  }

  ofValue(name: string): string {
    return this.#claim("Value", name);
  }

  classes(): string[] {
    return [...this.#placeholders]
      .filter(([key]) => key.startsWith("Class"))
      .map(([, placeholder]) => placeholder);
  }

  constantOf(placeholder: string): string {
    return this.#constants.get(placeholder)!;
  }

  /** The placeholders in a text, in order. */
  mentionedIn(text: string): string[] {
    return [...text.matchAll(PLACEHOLDER)]
      .filter(([, prefix]) => prefix === this.#prefix)
      .map(([found]) => found);
  }

  /** Puts the stylesheet's own names back, for a message. */
  restore(text: string): string {
    return text.replace(PLACEHOLDER, (found, prefix: string) =>
      prefix === this.#prefix ? this.#written.get(found)! : found,
    );
  }

  /** The code for a text, if it mentions a constant. */
  interpolate(text: string): string | undefined {
    if (this.#constants.has(text)) return this.constantOf(text);
    if (!text.includes(this.#prefix)) return undefined;
    const escaped = text.replace(/[\\`]|\$(?=\{)/g, "\\$&").replace(/\n/g, "\\n");
    const filled = escaped.replace(PLACEHOLDER_WITH_DOT, (found, placeholder: string, prefix: string) =>
      prefix === this.#prefix ? `\${${this.constantOf(placeholder)}}` : found,
    );
    return `\`${filled}\``;
  }

  /** Replaces the classes of a selector, but for those that CSS Modules' `:global` marks. */
  localize(selector: string): string {
    return replaceLocalClasses(selectorSyntax(selector), (name) => this.ofClass(name), true).trim();
  }
}
