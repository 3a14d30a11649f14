import type { ClassIndex } from "./class-index.ts";

/** `&`, and the stretches in which neither `&` nor a class name means what it does elsewhere. */
const LANDMARK =
  /&|\\&|\\[\\"'[]|\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^"\\])*"?|'(?:\\[^]|[^'\\])*'?|\[(?:\\[^]|"(?:\\[^]|[^"\\])*"?|'(?:\\[^]|[^'\\])*'?|[^\]"'\\])*\]?/g;
const MATCHES_ONE_WORD = /^\[[^="']*~=/;

/** Writes selectors as CSS: `&` becomes the parent, and class names and class lists become `.class`. */
export class SelectorResolver {
  readonly usedCompositions: Set<string> = new Set();
  readonly #classes: ClassIndex;

  constructor(classes: ClassIndex) {
    this.#classes = classes;
  }

  resolve(selector: string, parent: string): string {
    let result = "";
    let done = 0;
    LANDMARK.lastIndex = 0;
    for (let match; (match = LANDMARK.exec(selector)); done = match.index + match[0].length) {
      const before = selector.slice(done, match.index);
      result += this.#plain(before);
      if (match[0] === "&") result += before.endsWith(".") && parent[0] === "." ? parent.slice(1) : parent;
      else result += match[0][0] === "[" ? this.#attribute(match[0]) : match[0];
    }
    return result + this.#plain(selector.slice(done));
  }

  #plain(text: string): string {
    return (
      text && this.#classes.selectClasses(this.#classes.collapseCompositions(text, this.usedCompositions))
    );
  }

  /** `[class~="a b"]` can match nothing, while `[class="a b"]` needs the whole list. */
  #attribute(text: string): string {
    const collapsed = this.#classes.collapseCompositions(text, this.usedCompositions);
    return MATCHES_ONE_WORD.test(text) ? collapsed : text;
  }
}
