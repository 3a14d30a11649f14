import { type At, fail, tryScan } from "@menthol/transform/syntax";
import type { ClassIndex } from "./class-index.ts";
import { escapeIdentifier } from "./escape.ts";

const NEEDS_SCAN = /["'\\[]|\/\*|\w&\w/;
/** In a mask: `&`, and the stretches in which a class name is only text. */
const LANDMARK = /&|\v+|"_*"|'_*'|\[[^\]]*\]?/g;
const MATCHES_ONE_WORD = /^\[[^=]*~=/;

function asClassSelector(name: string, before: string | undefined): string {
  return before === "." || before === "#" ? escapeIdentifier(name) : `.${escapeIdentifier(name)}`;
}

function asBlank(name: string): string {
  return "_".repeat(name.length);
}

/** Writes selectors as CSS: `&` becomes the parent, and class names and class lists become `.class`. */
export class SelectorResolver {
  readonly usedCompositions: Set<string> = new Set();
  readonly #classes: ClassIndex;

  constructor(classes: ClassIndex) {
    this.#classes = classes;
  }

  resolve(selector: string, parent: string, at: At): string {
    const mask = NEEDS_SCAN.test(selector) ? this.#mask(selector, at) : selector;
    let result = "";
    let done = 0;
    LANDMARK.lastIndex = 0;
    for (let match; (match = LANDMARK.exec(mask)); done = LANDMARK.lastIndex) {
      const before = selector.slice(done, match.index);
      const found = selector.slice(match.index, LANDMARK.lastIndex);
      result += this.#plain(before);
      if (found === "&") result += before.endsWith(".") && parent[0] === "." ? parent.slice(1) : parent;
      else result += found[0] === "[" ? this.#attribute(found) : found;
    }
    return result + this.#plain(selector.slice(done));
  }

  #mask(selector: string, at: At): string {
    // Class names are not escaped yet, and a debug name such as `items[0]` can hold anything.
    const scanned = tryScan(this.#classes.replaceClasses(selector, asBlank), at);
    return "mask" in scanned ? scanned.mask : fail(at, `this selector ${scanned.reason}.`, scanned.fix);
  }

  #plain(text: string): string {
    if (text === "") return text;
    const collapsed = this.#classes.collapseCompositions(text, this.usedCompositions);
    return this.#classes.replaceClasses(collapsed, asClassSelector);
  }

  /** `[class~="a b"]` can match nothing, while `[class="a b"]` needs the whole list. */
  #attribute(text: string): string {
    const collapsed = this.#classes.collapseCompositions(text, this.usedCompositions);
    return MATCHES_ONE_WORD.test(text) ? collapsed : text;
  }
}
