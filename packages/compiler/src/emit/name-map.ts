const ONE_CHARACTER = [1];

function lastTwoCharacters(text: string, end: number): number {
  return ((text.charCodeAt(end - 2) & 0x7fff) << 15) | (text.charCodeAt(end - 1) & 0x7fff);
}

/**
 * Entries whose names can be found inside a text, where nothing marks their bounds. A search tries only the
 * lengths of the names that end in the same two characters, so its cost ignores how many names there are.
 */
export class NameMap<Entry extends { readonly name: string }> {
  readonly #entries = new Map<string, Entry>();
  /** Longest first. A length outlives its names, which costs a search one miss. */
  readonly #lengths = new Map<number, number[]>();
  #hasOneCharacterName = false;

  get(name: string): Entry | undefined {
    return this.#entries.get(name);
  }

  add(entry: Entry): Entry {
    const { name } = entry;
    this.#entries.set(name, entry);
    if (name.length === 1) this.#hasOneCharacterName = true;
    if (name.length < 2) return entry;
    const ending = lastTwoCharacters(name, name.length);
    const lengths = this.#lengths.get(ending);
    if (!lengths) this.#lengths.set(ending, [name.length]);
    else if (!lengths.includes(name.length)) {
      const shorter = lengths.findIndex((length) => length < name.length);
      this.#lengths.set(ending, lengths.toSpliced(shorter < 0 ? lengths.length : shorter, 0, name.length));
    }
    return entry;
  }

  delete(name: string): void {
    this.#entries.delete(name);
  }

  /** The entry with the longest name that ends at `end` and does not begin before `start`. */
  endingAt(text: string, start: number, end: number): Entry | undefined {
    const lengths = end - start > 1 ? this.#lengths.get(lastTwoCharacters(text, end)) : undefined;
    return (
      (lengths && this.#firstOf(lengths, text, start, end)) ??
      (this.#hasOneCharacterName ? this.#firstOf(ONE_CHARACTER, text, start, end) : undefined)
    );
  }

  #firstOf(lengths: number[], text: string, start: number, end: number): Entry | undefined {
    for (const length of lengths) {
      const entry = end - length >= start && this.#entries.get(text.slice(end - length, end));
      if (entry) return entry;
    }
    return undefined;
  }
}
