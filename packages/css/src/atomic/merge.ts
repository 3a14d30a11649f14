declare const process: { readonly env: Readonly<Record<string, string | undefined>> };

/** What an atom's name says. The compiler's `atoms/names.ts` writes it. */
interface Atom {
  /** Without a level. */
  readonly name: string;
  readonly element: string;
  /** Empty for `all`, which spares the families that have 7 characters. */
  readonly family: string;
  readonly sets: number;
  readonly touches: number;
  /** In a responsive recipe: three characters for its ranges, and one for the range in which this applies. */
  readonly range: string;
  level: number;
}

const NAME = /_-(\w\w)(\w+)-\w{7,}(-\w{4})?(-\d)?$/;
const MOST_LEVELS = 4;

export function readAtom(word: string): Atom | undefined {
  const [, check, head = "", range = "", level = ""] = NAME.exec(word) ?? [];
  const sum = [...head].reduce((all, letter) => (all * 31 + letter.charCodeAt(0)) % 1259, 0);
  if (check !== (sum + 36).toString(36)) return undefined;
  const [element, family, sets = "-1", touches = sets] = head.split("_") as [
    string,
    string,
    string?,
    string?,
  ];
  const name = word.slice(0, word.length - level.length);
  return { name, element, family, sets: parseInt(sets, 36), touches: parseInt(touches, 36), range, level: 0 };
}

function meet(a: Atom, b: Atom): boolean {
  return (
    a.element === b.element &&
    (a.family && b.family ? a.family === b.family : (a.family + b.family).length < 7) &&
    (a.range === b.range || a.range.slice(0, 4) !== b.range.slice(0, 4))
  );
}

/** Drops each atom that later ones replace, and weakens each that they replace in part. Other classes stay. */
export function merge(classList: string): string {
  const later: Atom[] = [];
  let merged = "";
  for (let word of classList.split(/\s/).reverse()) {
    const atom = readAtom(word);
    if (atom) {
      let left = atom.sets;
      for (const other of later) {
        if (!meet(atom, other)) continue;
        if (atom.family || !other.family) left &= ~other.sets;
        if (atom.touches & other.sets) atom.level = Math.max(atom.level, other.level + 1);
      }
      if (!left) continue;
      later.push(atom);
      word = atom.level ? `${atom.name}-${Math.min(atom.level, MOST_LEVELS)}` : atom.name;
      try {
        if (process.env.NODE_ENV !== "production" && atom.level > MOST_LEVELS) {
          console.warn(
            `[menthol] More than ${MOST_LEVELS} styles each replace a part of \`${atom.name}\`, so the order of the CSS decides among the first. Use longhands.`,
          );
        }
      } catch {
        // With no bundler to fill it in, a browser has no `process`.
      }
    }
    if (word) merged = merged ? `${word} ${merged}` : word;
  }
  return merged;
}
