import { NameMap } from "./name-map.ts";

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

/** All that one word stands for. */
interface Word {
  readonly name: string;
  isClass: boolean;
  /** The composition whose identifier it is. */
  composition: Composition | undefined;
  /** Those whose lists begin with it, longest first. Only a recipe's results begin with another's identifier. */
  leads: readonly Composition[];
}

const NO_COMPOSITIONS: readonly Composition[] = [];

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
  readonly #words = new NameMap<Word>();

  addClass(name: string): void {
    this.#word(name).isClass = true;
  }

  removeClass(name: string): void {
    const word = this.#word(name);
    word.isClass = false;
    this.#release(word);
  }

  /** Replaces any composition with the same identifier, and says whether there was one. */
  addComposition({ identifier, classList }: Composition): boolean {
    const word = this.#word(identifier);
    const replaced = word.composition;
    const composition = (word.composition = { identifier, classList });
    if (replaced) this.#unlist(word, replaced);
    const first = this.#firstOf(word, composition);
    first.leads =
      first.leads.length === 0
        ? [composition]
        : [composition, ...first.leads].sort((a, b) => b.classList.length - a.classList.length);
    return replaced !== undefined;
  }

  removeComposition(identifier: string): void {
    const word = this.#word(identifier);
    if (word.composition) this.#unlist(word, word.composition);
    word.composition = undefined;
    this.#release(word);
  }

  #word(name: string): Word {
    return (
      this.#words.get(name) ??
      this.#words.add({ name, isClass: false, composition: undefined, leads: NO_COMPOSITIONS })
    );
  }

  #firstOf(identifier: Word, { classList }: Composition): Word {
    const space = classList.indexOf(" ");
    const first = space === -1 ? classList : classList.slice(0, space);
    return first === identifier.name ? identifier : this.#word(first);
  }

  #unlist(identifier: Word, composition: Composition): void {
    const first = this.#firstOf(identifier, composition);
    first.leads = first.leads.filter((other) => other !== composition);
    this.#release(first);
  }

  #release({ name, isClass, composition, leads }: Word): void {
    if (!isClass && !composition && leads.length === 0) this.#words.delete(name);
  }

  /** @internal */
  hasClass(name: string): boolean {
    return this.#words.get(name)?.isClass === true;
  }

  /**
   * Shortens each class list in `text` to its identifier, and adds that to `used`.
   * @internal
   */
  collapseCompositions(text: string, used: Set<string>): string {
    let result = "";
    let done = 0;
    for (let space = text.indexOf(" "); space !== -1; space = text.indexOf(" ", Math.max(space + 1, done))) {
      let first = this.#words.endingAt(text, done, space);
      while (first) {
        const start = space - first.name.length;
        const found = first.leads.find(({ classList }) => text.startsWith(classList, start));
        if (found) {
          used.add(found.identifier);
          result += text.slice(done, start) + found.identifier;
          done = start + found.classList.length;
          break;
        }
        first = this.#words.endingAt(text, start + 1, space);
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
      let word = this.#words.endingAt(text, 0, end);
      while (word && !word.isClass) word = this.#words.endingAt(text, end - word.name.length + 1, end);
      if (!word) {
        end--;
        continue;
      }
      const start = end - word.name.length;
      result = replacer(word.name, text[start - 1]) + text.slice(end, done) + result;
      done = end = start;
    }
    return text.slice(0, done) + result;
  }
}
