import { NameSet } from "./name-set.ts";

/**
 * A class made of others: `style([a, b])` returns `classList`, and selectors reach it by `identifier`.
 *
 * @example
 * const composition: Composition = { identifier: "danger", classList: "danger button red" };
 */
export interface Composition {
  readonly identifier: string;
  readonly classList: string;
}

function firstClass({ classList }: Composition): string {
  const space = classList.indexOf(" ");
  return space === -1 ? classList : classList.slice(0, space);
}

/**
 * Every class that a selector may mention. Keep one for a whole build: no operation on it, and no
 * `emitCss` call, gets slower as it grows.
 *
 * @example
 * const classes = new ClassIndex();
 * classes.addClass("card");
 * emitCss([{ type: "global", selector: "card > p", rule: { margin: 0 } }], classes).css; // ".card > p {…"
 */
export class ClassIndex {
  readonly #classes = new NameSet();
  readonly #compositions = new Map<string, Composition>();
  readonly #firstClasses = new NameSet();
  /** Longest first. A class list begins with its own identifier, so only a recipe's results share an entry. */
  readonly #byFirstClass = new Map<string, Composition[]>();

  addClass(name: string): void {
    this.#classes.add(name);
  }

  removeClass(name: string): void {
    this.#classes.delete(name);
  }

  /** Replaces any composition with the same identifier. */
  addComposition({ identifier, classList }: Composition): void {
    this.removeComposition(identifier);
    const composition = { identifier, classList };
    const first = firstClass(composition);
    const others = this.#byFirstClass.get(first);
    this.#compositions.set(identifier, composition);
    this.#firstClasses.add(first);
    const all = others && [composition, ...others].sort((a, b) => b.classList.length - a.classList.length);
    this.#byFirstClass.set(first, all ?? [composition]);
  }

  removeComposition(identifier: string): void {
    const composition = this.#compositions.get(identifier);
    if (!composition) return;
    this.#compositions.delete(identifier);
    const first = firstClass(composition);
    const others = this.#byFirstClass.get(first)!.filter((other) => other !== composition);
    if (others.length > 0) this.#byFirstClass.set(first, others);
    else {
      this.#byFirstClass.delete(first);
      this.#firstClasses.delete(first);
    }
  }

  /** @internal */
  hasClass(name: string): boolean {
    return this.#classes.has(name);
  }

  /**
   * Shortens each class list in `text` to its identifier, and adds that to `used`.
   * @internal
   */
  collapseCompositions(text: string, used: Set<string>): string {
    if (this.#compositions.size === 0) return text;
    let result = "";
    let done = 0;
    for (let space = text.indexOf(" "); space !== -1; space = text.indexOf(" ", Math.max(space + 1, done))) {
      let first = this.#firstClasses.endingAt(text, done, space);
      while (first !== undefined) {
        const start = space - first.length;
        const found = this.#byFirstClass
          .get(first)!
          .find(({ classList }) => text.startsWith(classList, start));
        if (found) {
          used.add(found.identifier);
          result += text.slice(done, start) + found.identifier;
          done = start + found.classList.length;
          break;
        }
        first = this.#firstClasses.endingAt(text, start + 1, space);
      }
    }
    return result + text.slice(done);
  }

  /**
   * Replaces each class name in `text`. `replacer` also gets the character before the name.
   * @internal
   */
  replaceClasses(text: string, replacer: (name: string, before: string | undefined) => string): string {
    let result = "";
    let done = text.length;
    // From the right: `${a}${a}` with a = "x1" may well begin with another class, "x1x".
    for (let end = done; end > 0;) {
      const name = this.#classes.endingAt(text, 0, end);
      if (name === undefined) {
        end--;
        continue;
      }
      const start = end - name.length;
      result = replacer(name, text[start - 1]) + text.slice(end, done) + result;
      done = end = start;
    }
    return text.slice(0, done) + result;
  }
}
