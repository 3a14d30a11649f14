declare const process: { readonly env: Readonly<Record<string, string | undefined>> };

/** What an atom's name says. The compiler's `atoms/names.ts` writes it. */
export interface Atom {
  /** Without a level. */
  readonly name: string;
  /** These two are the keys after a 1, which keeps their lengths apart. Numbers compare faster than text. */
  readonly element: number;
  readonly family: number;
  readonly sets: number;
  readonly touches: number;
  /** In a responsive recipe: three characters for its ranges, and one for the range in which this applies. */
  readonly range: string;
}

type Word = Atom | string;

/** A list of classes, and the lists ahead of it. */
export interface Lists {
  readonly words: readonly Word[];
  readonly before?: Lists | undefined;
}

const NAME = /_-(\w\w)(\w+)-\w{7,}(-\w{4})?(-\d)?$/;
const MOST_LEVELS = 4;
/** The family of `all` has no key. It spares those whose keys have 7 characters. */
const ALL = 1;
const SPARED = 36 ** 7;

export function readAtom(word: string): Atom | undefined {
  const [, check, head = "", range = "", level = ""] = NAME.exec(word) ?? [];
  let sum = 0;
  for (let i = 0; i < head.length; i++) sum = (sum * 31 + head.charCodeAt(i)) % 1259;
  if (check !== (sum + 36).toString(36)) return undefined;
  const [element, family, sets = "-1", touches = sets] = head.split("_");
  const number = (digits: string): number => parseInt(digits, 36);
  return {
    name: word.slice(0, word.length - level.length),
    element: number(`1${element}`),
    family: number(`1${family}`),
    sets: number(sets),
    touches: number(touches),
    range,
  };
}

function meet(a: Atom, b: Atom): boolean {
  return (
    (a.family === b.family ||
      (a.family === ALL ? b.family < SPARED : b.family === ALL && a.family < SPARED)) &&
    a.element === b.element &&
    (a.range === b.range || a.range.slice(0, 4) !== b.range.slice(0, 4))
  );
}

/** The classes of one list, last first. */
export const readWords = (classList: string): Word[] =>
  (classList.match(/\S+/g) ?? []).map((word) => readAtom(word) ?? word).reverse();

/** Drops each atom that later ones replace, and weakens each that they replace in part. Other classes stay. */
export function mergeLists(last: Lists): string {
  const later: Atom[] = [];
  const levels: number[] = [];
  const merged: string[] = [];
  for (let lists: Lists | undefined = last; lists; lists = lists.before) {
    for (const atom of lists.words) {
      let word = atom as string;
      if (typeof atom !== "string") {
        let left = atom.sets;
        let level = 0;
        for (let i = 0; left && i < later.length; i++) {
          const other = later[i]!;
          if (!meet(atom, other)) continue;
          if (atom.family !== ALL || other.family === ALL) left &= ~other.sets;
          if (atom.touches & other.sets) level = Math.max(level, levels[i]! + 1);
        }
        if (!left) continue;
        later.push(atom);
        levels.push(level);
        word = level ? `${atom.name}-${Math.min(level, MOST_LEVELS)}` : atom.name;
        try {
          if (level > MOST_LEVELS && process.env.NODE_ENV !== "production") {
            console.warn(
              `[menthol] More than ${MOST_LEVELS} styles each replace a part of \`${atom.name}\`, so the order of the CSS decides among the first. Use longhands.`,
            );
          }
        } catch {
          // With no bundler to fill it in, a browser has no `process`.
        }
      }
      merged.push(word);
    }
  }
  return merged.reverse().join(" ");
}
