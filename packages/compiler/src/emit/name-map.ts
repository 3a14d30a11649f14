const ONE_CHARACTER = [1];

function lastTwoCharacters(text: string, end: number): number {
  return ((text.charCodeAt(end - 2) & 0x7fff) << 15) | (text.charCodeAt(end - 1) & 0x7fff);
}

/**
 * Names that can be found inside a text, where nothing marks their bounds. A search tries only the
 * lengths of the names that end in the same two characters, so its cost ignores how many names there are.
 */
export class NameSet {
  readonly #names = new Set<string>();
  /** Longest first. A length outlives its names, which costs a search one miss. */
  readonly #lengths = new Map<number, number[]>();
  #hasOneCharacterName = false;

  has(name: string): boolean {
    return this.#names.has(name);
  }

  add(name: string): void {
    this.#names.add(name);
    if (name.length === 1) this.#hasOneCharacterName = true;
    if (name.length < 2) return;
    const ending = lastTwoCharacters(name, name.length);
    const lengths = this.#lengths.get(ending);
    if (!lengths) this.#lengths.set(ending, [name.length]);
    else if (!lengths.includes(name.length)) {
      lengths.push(name.length);
      lengths.sort((a, b) => b - a);
    }
  }

  delete(name: string): void {
    this.#names.delete(name);
  }

  /** The longest name that ends at `end` and does not begin before `start`. */
  endingAt(text: string, start: number, end: number): string | undefined {
    const lengths = this.#lengths.get(lastTwoCharacters(text, end));
    return (
      (lengths && this.#firstOf(lengths, text, start, end)) ??
      (this.#hasOneCharacterName ? this.#firstOf(ONE_CHARACTER, text, start, end) : undefined)
    );
  }

  #firstOf(lengths: number[], text: string, start: number, end: number): string | undefined {
    for (const length of lengths) {
      if (end - length < start) continue;
      const name = text.slice(end - length, end);
      if (this.#names.has(name)) return name;
    }
    return undefined;
  }
}
