import {
  atomMakers,
  type ClassOptions,
  type Composition,
  warn,
  writeClassRule,
} from "@menthol/transform/rules";
import { type At, type AtomMaker, fail, memo } from "@menthol/transform/syntax";
import { type Atom, type Lists, mergeLists, readAtom } from "./merge.ts";

export interface InRecipe {
  /** Whether an earlier class of the recipe composes an ordinary one. */
  readonly followsOrdinary: boolean;
}

/** The own names of atomic classes, which have no rules. */
const markers = new Set<string>();

export function requireAtomMaker(at: At): () => AtomMaker {
  return (
    atomMakers() ??
    fail(
      at,
      "atomic classes need Menthol's own compiler, and this file is run by another, such as vanilla-extract's plugin.",
      'Use menthol() in its place, for Vite from "menthol/vite", or remove `atomic`.',
    )
  );
}

const readWord = memo((word): Atom | string => readAtom(word) ?? word);

/** A class list, taken apart. Most that a style composes are composed by many. */
const readList = memo((classList) => {
  const words = (classList.match(/\S+/g) ?? []).map((word) => readWord(word, undefined));
  return {
    names: words.filter((word) => typeof word === "string"),
    atoms: words.filter((word) => typeof word !== "string").map(({ name }) => name),
  };
});

export function isAtom(word: string): boolean {
  return word.includes("_-") && typeof readWord(word, undefined) !== "string";
}

export function atomsOf(classList: string): readonly string[] {
  return readList(classList, undefined).atoms;
}

/** Whether some of these may have ordinary rules, which only a later place in the CSS overrides. */
export function hasOrdinary(classes: readonly string[]): boolean {
  return classes.some((list) => readList(list, undefined).names.some((name) => !markers.has(name)));
}

export function warnOfLoss(
  maker: AtomMaker,
  earlier: readonly string[],
  later: readonly string[],
  at: At,
): void {
  const property = maker.lost(earlier, later);
  if (property === undefined) return;
  warn(at, {
    code: "replaced-value",
    reason: `\`${property}\` is set only under conditions. That replaces the earlier style's \`${property}\` whole, so none is left where they do not hold.`,
    fix: "Repeat the earlier value here, beside the conditions.",
  });
}

/** For a class that is not atomic. */
export function warnOfAtomicBase({ classes, parts }: Composition): void {
  if (parts.length === 0 || !classes.some((list) => list.includes("_-") && atomsOf(list).length > 0)) return;
  warn(parts[0]!.at, {
    code: "atomic-base",
    reason: "this ordinary style builds on an atomic class. Where both set a property, either may win.",
    fix: "Make it with the functions of createCss({ atomic: true }).",
  });
}

/** The words of a class after its own name: the composed names, then the atoms. `rules` has one for each of `parts`. */
function composeAtoms(
  { classes, parts }: Composition,
  rules: readonly (object | undefined)[],
  identifier: string,
  isPinned: boolean,
  maker: AtomMaker,
): string {
  if (classes.length === 0 && parts.length === 1)
    return maker.split(rules as object[], identifier, isPinned).join(" ");
  const names = new Set<string>();
  let lists: Lists = { words: [] };
  const earlier: string[] = [];
  const add = (later: readonly string[], at: At): void => {
    // Asked twice, as only a loser that is still there counts, and few styles have any.
    if (earlier.length > 0 && maker.lost(earlier, later))
      warnOfLoss(maker, atomsOf(mergeLists(lists)), later, at);
    for (const name of later) earlier.push(name);
    lists = { words: later.map((name) => readWord(name, undefined)).reverse(), before: lists };
  };
  for (let index = 0; index <= classes.length; index++) {
    const here = parts.filter(({ classesBefore = classes.length }) => classesBefore === index);
    const row = here.flatMap((part) => rules[parts.indexOf(part)] ?? []);
    if (row.length > 0) add(maker.split(row, identifier, isPinned), here[0]!.at);
    if (index === classes.length) break;
    for (const name of readList(classes[index]!, undefined).names) names.add(name);
    add(atomsOf(classes[index]!), undefined);
  }
  return [...names, mergeLists(lists)].join(" ").trim();
}

/**
 * Writes an atomic class, and gives what follows its own name. A style that can be read only after its module
 * has run has no atoms yet, so it gives an ordinary `rule`.
 */
export function writeAtoms(
  composition: Composition,
  identifier: string,
  inRecipe: InRecipe | undefined,
  options: ClassOptions,
): { others: string; rule: object | undefined } {
  const { classes, parts } = composition;
  const maker = requireAtomMaker(undefined)();
  let rules: (object | undefined)[] | undefined;
  const rule = writeClassRule(parts, {
    ...options,
    register: (kind, body) => (kind === "keyframes" && maker.keyframes(body)) || options.register(kind, body),
    takeParts: (taken) => (rules = taken),
  });
  if (!rules) {
    warn(parts[0]!.at, {
      code: "not-atomic",
      reason:
        "a `selectors` getter is read after its file has run, so this style stays an ordinary class, and cx() cannot merge it.",
      fix: "Define the classes that it mentions first, and write `selectors` as an object.",
    });
    return { others: composeAtoms({ classes, parts: [] }, [], identifier, false, maker), rule };
  }
  markers.add(identifier);
  // A recipe's function reads the names of its classes.
  if (!inRecipe) maker.spare(identifier);
  const isPinned = inRecipe?.followsOrdinary || hasOrdinary(classes);
  return { others: composeAtoms(composition, rules, identifier, isPinned, maker), rule: undefined };
}
