import { closingIndex, tryScan } from "@menthol/transform/syntax";
import { ANONYMOUS, INSIDE, layerNames } from "../order/layer-names.ts";
import { append } from "../order/split-build.ts";

/** A page, or one `import()`. */
export interface Arrival<File> {
  readonly files: ReadonlySet<File>;
  /** One of these has come before it. A page has none. */
  readonly parents: readonly Arrival<File>[];
}

/** Where the atoms of a build go. They are given by their texts. */
export interface Sharing<File> {
  readonly kept: ReadonlyMap<File, ReadonlySet<string>>;
  /** Those that several files need, of which none is sure to be loaded with the others. They get one more file. */
  readonly shared: readonly string[];
  /** The files that need that one. */
  readonly users: ReadonlySet<File>;
}

/** For each file, those that are sure to be in the document with it. */
function companionsOf<File>(arrivals: readonly Arrival<File>[]): Map<File, Set<File>> {
  const common = (sets: readonly Set<File>[]): File[] =>
    [...(sets[0] ?? [])].filter((file) => sets.every((other) => other.has(file)));
  // Routes may load each other, so this starts from "all" and takes away until nothing changes.
  const present = new Map<Arrival<File>, Set<File>>();
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const arrival of arrivals) {
      const known = arrival.parents.flatMap((parent) => present.get(parent) ?? []);
      if (known.length === 0 && arrival.parents.length > 0) continue;
      const files = new Set([...arrival.files, ...common(known)]);
      hasChanged ||= files.size !== present.get(arrival)?.size;
      present.set(arrival, files);
    }
  }
  const occasions = new Map<File, Set<File>[]>();
  for (const arrival of arrivals)
    for (const file of arrival.files) append(occasions, file, present.get(arrival) ?? new Set(arrival.files));
  return new Map([...occasions].map(([file, sets]) => [file, new Set(common(sets))]));
}

/** Gives each atom one place. Where a file cannot bring another, as `canShare` says, it keeps a copy. */
export function shareAtoms<File>(
  atoms: ReadonlyMap<File, Iterable<string>>,
  arrivals: readonly Arrival<File>[],
  canShare: (file: File, text: string) => boolean,
): Sharing<File> {
  const companions = companionsOf(arrivals);
  const holders = new Map<string, File[]>();
  for (const [file, texts] of atoms) for (const text of new Set(texts)) append(holders, text, file);

  const kept = new Map([...atoms.keys()].map((file) => [file, new Set<string>()]));
  const shared: string[] = [];
  const users = new Set<File>();
  for (const [text, files] of holders) {
    const needy = new Set(files);
    for (const file of files)
      if (files.some((other) => other !== file && needy.has(other) && companions.get(file)?.has(other)))
        needy.delete(file);
    const sharers = [...needy].filter((file) => needy.size > 1 && canShare(file, text));
    if (sharers.length > 1) {
      shared.push(text);
      for (const file of sharers) {
        users.add(file);
        needy.delete(file);
      }
    }
    for (const file of needy) kept.get(file)!.add(text);
  }
  return { kept, shared, users };
}

/** Atoms mean the same in any order, and those of one property compress best side by side. */
export function byProperty<Atom>(atoms: Iterable<Atom>, textOf: (atom: Atom) => string): Atom[] {
  const groups = new Map<string, Atom[]>();
  for (const atom of atoms) {
    const text = textOf(atom);
    append(groups, text.slice(0, text.indexOf("-", text.indexOf("_-") + 2)), atom);
  }
  return [...groups.values()].flat();
}

const CONDITION = /^@(?:media|supports|container)\b/;

/** The prelude and the rules of a text that is one conditional block. */
function conditionalBlock(text: string): [opening: string, rules: string] | undefined {
  const scanned = CONDITION.test(text) ? tryScan(text.trimEnd(), undefined) : undefined;
  if (!scanned || !("mask" in scanned)) return undefined;
  const open = scanned.mask.indexOf("{");
  const isOne = open > 0 && closingIndex(scanned.mask, open) === scanned.mask.length - 1;
  return isOne ? [text.slice(0, open + 1), scanned.text.slice(open + 1, -1).trimEnd()] : undefined;
}

/** Neighbours under one condition share a block. Lightning CSS takes quadratic time to join them. */
export function joinAtoms(texts: Iterable<string>): string {
  let css = "";
  let open: string | undefined;
  for (const text of byProperty(texts, (one) => one)) {
    const [opening, rules] = conditionalBlock(text) ?? [undefined, `${text.trimEnd()}\n`];
    if (opening !== open) css += (open ? "\n}\n" : "") + (opening ?? "");
    css += rules;
    open = opening;
  }
  return open ? `${css}\n}\n` : css;
}

/** The CSS of the shared file. It may be the first to mention a layer, so it ranks them as `sheets` do. */
export function sharedCss(shared: readonly string[], sheets: Iterable<string>): string {
  const css = joinAtoms(shared);
  if (!/@layer/i.test(css)) return css;
  const names = new Set([...sheets].flatMap(layerNames));
  names.delete(ANONYMOUS);
  return names.size > 1 ? `@layer ${[...names].join(", ").replaceAll(INSIDE, ".")};\n${css}` : css;
}
