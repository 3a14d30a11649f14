import { ANONYMOUS, INSIDE, layerNames } from "./layer-names.ts";
import { append, inOrder, isAfter, type Load, type Part, type SplitBuild } from "./split-build.ts";

/**
 * A layer takes its rank where it is first mentioned, so a shared file that is linked early can reverse what a
 * page's own file declares. Gives the `@layer` statement that such parts have to begin with.
 */
export function layerStatements<Sheet, File>(
  build: SplitBuild<Sheet, File>,
  parts: readonly Part<Sheet, File>[],
): Map<Part<Sheet, File>, string> {
  const ofSheet = new Map<Sheet, string[]>();
  for (const { sheets } of parts)
    for (const sheet of sheets) ofSheet.set(sheet, layerNames(build.cssOf(sheet)));
  if (![...ofSheet].some(([sheet, names]) => names.length > 0 && build.isOurs(sheet))) return new Map();
  const namesIn = (sheets: readonly Sheet[]): string[] => [
    ...new Set(sheets.flatMap((sheet) => ofSheet.get(sheet) ?? [])),
  ];
  const ofPart = new Map(parts.map((part) => [part, namesIn(part.sheets)]));

  const ranking = new Ranking();
  const declared = new Map<Load<Sheet, File>, string[]>();
  const wanted = new Map<Part<Sheet, File>, string[][]>();
  for (const load of build.loads) {
    const mentioned = namesIn(load.sheets);
    const befores = load.parents.map((parent) => declared.get(parent)).filter((names) => names !== undefined);
    for (const before of befores.length > 0 ? befores : [[]]) {
      const known = new Set(before);
      const news = (names: readonly string[]): string[] => names.filter((name) => !known.has(name));
      const order = news(mentioned);
      if (!declared.has(load)) declared.set(load, [...before, ...order]);
      ranking.add([...before, ...order]);

      const layered = parts.filter((part) => part.loads.has(load) && news(ofPart.get(part)!).length > 0);
      const all = new Set([...order, ...layered.flatMap((part) => news(ofPart.get(part)!))]);
      const settlesAll = (first: Part<Sheet, File>): boolean =>
        all.size === order.length &&
        String(news(ofPart.get(first)!)) === String(order) &&
        layered.every((part) => part === first || isAfter(part, first));
      if (!layered.some(settlesAll)) for (const part of layered) append(wanted, part, [...all]);
    }
  }

  const statements = new Map<Part<Sheet, File>, string>();
  for (const [part, lists] of wanted) {
    const names = ranking.upTo(lists.flat());
    if (!names || names.length < 2 || names.every((name, index) => ofPart.get(part)![index] === name))
      continue;
    statements.set(part, `@layer ${names.join(", ").replaceAll(INSIDE, ".")};\n`);
  }
  return statements;
}

/** The order of layers on which all pages and routes agree. */
class Ranking {
  readonly #earlier = new Map<string, Set<string>>();

  add(names: readonly string[]): void {
    // Only layers with the same parent compete.
    const lastChild = new Map<string | undefined, string>();
    for (const name of names) {
      const parent = name.includes(INSIDE) ? name.slice(0, name.lastIndexOf(INSIDE)) : undefined;
      const previous = lastChild.get(parent) ?? parent;
      if (previous !== undefined) this.#earlier.set(name, this.#before(name).add(previous));
      lastChild.set(parent, name);
    }
  }

  /** These layers and all weaker ones, in order. Undefined if no statement would be right for every page. */
  upTo(names: readonly string[]): string[] | undefined {
    const ordered = inOrder(names, (name) => this.#before(name));
    const ranks = new Map(ordered.map((name, rank) => [name, rank]));
    const isAgreed = ordered.every((name, rank) =>
      [...this.#before(name)].every((one) => ranks.get(one)! < rank),
    );
    return isAgreed && !ranks.has(ANONYMOUS) ? ordered : undefined;
  }

  #before(name: string): Set<string> {
    return this.#earlier.get(name) ?? new Set();
  }
}
