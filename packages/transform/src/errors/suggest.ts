/** Counts insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        previous[j]! + 1,
        row[j - 1]! + 1,
        previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? older[j - 2]! + 1 : Infinity,
      );
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}

const LONGEST_WORD = 64;

/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  mostEdits: number = Math.max(2, Math.floor(word.length / 3)),
): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  let best: string | undefined;
  let limit = mostEdits;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance <= limit) [best, limit] = [candidate, distance - 1];
  }
  return best;
}

/** Like `nearest`, where `word` may be right as it is, since the candidates are not all there are. */
export function slipFor(word: string, candidates: Iterable<string>): string | undefined {
  return word.length < 3 ? undefined : nearest(word, candidates, word.length > 7 ? 2 : 1);
}

/** `gap-2` and `gap-3`, `gap-x` and `gap-y`, or `xl` and `xxl`: names that people give on purpose. */
function areOnOneScale(a: string, b: string): boolean {
  const stem = (name: string): string =>
    name
      .split(/[-.\d]|(?=[A-Z])/)
      .filter((part) => part.length > 2 && !/^x+[sl]$/.test(part))
      .join("-")
      .toLowerCase();
  const spelling = (name: string): string => name.replace(/[-.]/g, "").toLowerCase();
  return stem(a) === stem(b) && spelling(a) !== spelling(b);
}

/** Like `slipFor`, among the names that a project has made up. */
export function slipForName(name: string, names: readonly string[]): string | undefined {
  const near = names.filter((other) => other !== name && Math.abs(other.length - name.length) <= 2);
  return slipFor(
    name,
    near.filter((other) => !areOnOneScale(name, other)),
  );
}

const MOST_LISTED = 8;

/** A fix that offers the nearest candidate, or else lists the first few. */
export function offer(word: string, candidates: readonly string[], otherwise: string): string {
  const meant = nearest(word, candidates);
  if (meant !== undefined) return `Did you mean \`${meant}\`?`;
  if (candidates.length === 0) return otherwise;
  const listed = candidates.slice(0, MOST_LISTED).map((name) => `\`${name}\``);
  return `${otherwise} There ${listed.length > 1 ? "are" : "is"} ${listed.join(", ")}${candidates.length > MOST_LISTED ? " and more" : ""}.`;
}
