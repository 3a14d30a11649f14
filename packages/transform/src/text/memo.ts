import type { At } from "../errors/place.ts";

const MOST_ENTRIES = 4096;
const LONGEST_KEY = 512;

/** Remembers what a parser made of a text. Bounded, since a dev server meets new class names for ever. */
export function memo<T>(parse: (text: string, at: At) => T): (text: string, at: At) => T {
  const known = new Map<string, T>();
  return (text, at) => {
    let result = known.get(text);
    if (result === undefined) {
      result = parse(text, at);
      if (known.size >= MOST_ENTRIES) known.clear();
      if (text.length <= LONGEST_KEY) known.set(text, result);
    }
    return result;
  };
}
