import { isKnownProperty, RawCss } from "@menthol/transform/rules";
import { outline, replaceSyntax, type Scanned, StyleError } from "@menthol/transform/syntax";
import type { Fold, Piece } from "./cascade.ts";
import { blocksOf } from "./class-rules.ts";
import { type FlatRule, partsOf } from "./flatten.ts";
import type { LiteralObject } from "./literal.ts";
import type { LocalNames } from "./local-names.ts";
import { type Declaration, headOf } from "./source.ts";
import { nestedKey, spell, type Spelling } from "./spelling.ts";

interface Owner {
  readonly name: string;
  /** Whether the selector styles another element than the class's own, and so belongs in its `globals`. */
  readonly isAround: boolean;
}

/** The last local class of a selector. In its last compound, that is the most specific. */
function ownerOf({ mask }: Scanned, names: LocalNames): Owner | undefined {
  const top = outline(mask);
  const name = names.mentionedIn(top).at(-1);
  return name === undefined
    ? undefined
    : { name, isAround: /[\s>+~]/.test(top.slice(top.lastIndexOf(name))) };
}

/** A spelling that the precise types of `css()` accept too. */
export function typedSpelling(declaration: Declaration, path: readonly string[]): Spelling | undefined {
  const spelling = spell(declaration, path);
  if (typeof spelling === "string") return undefined;
  const { key, value } = spelling;
  if (declaration.property.startsWith("--")) return spelling;
  if (!isKnownProperty(key)) return undefined;
  // The types list keywords in lower case, and few of the vendors' own.
  const oddKeyword = typeof value === "string" && /^(?:-[a-z]+-[a-z-]+|[A-Z-]+)!?$/.test(value);
  return oddKeyword ? { key, value: new RawCss(value) } : spelling;
}

function foldOf(
  rule: FlatRule,
  parts: readonly Scanned[],
  { name: owner, isAround }: Owner,
): Fold | undefined {
  const ownerClass = `.${owner}`;
  const nest = (name: string): string =>
    name.startsWith(ownerClass) ? `&${name.slice(ownerClass.length)}` : name;
  const selector = parts.map((part) => replaceSyntax(part, /\.\w+/g, nest)).join(", ");
  const keys = [
    ...rule.atRules.map(headOf),
    ...(isAround ? ["globals"] : []),
    ...(selector === "&" ? [] : [nestedKey(selector)]),
  ];
  const spellings = rule.declarations.map((declaration) => typedSpelling(declaration, ["a"]));
  if (spellings.includes(undefined) || parts.some(({ mask }) => mask.includes("&"))) return undefined;
  try {
    blocksOf(
      owner,
      keys.reduceRight<LiteralObject>((inner, key) => ({ [key]: inner }), { top: 0 }),
    );
  } catch (error) {
    if (error instanceof StyleError) return undefined;
    throw error;
  }
  return { owner, keys, spellings: spellings as Spelling[] };
}

/** Splits a rule by the class that each of its selectors styles. */
export function piecesOf(rule: FlatRule, names: LocalNames): Piece[] {
  const byOwner = new Map<string, { owner: Owner | undefined; parts: Scanned[] }>();
  for (const part of partsOf(rule.selector)) {
    const owner = ownerOf(part, names);
    const key = `${owner?.name} ${owner?.isAround}`;
    byOwner.set(key, { owner, parts: [...(byOwner.get(key)?.parts ?? []), part] });
  }
  // A browser drops a whole list for one selector that it does not know, so such a list stays whole.
  if (byOwner.size > 1 && rule.selector.includes(":-")) return [{ rule, origin: rule, fold: undefined }];
  return [...byOwner.values()].map(({ owner, parts }, index) => ({
    rule: {
      ...rule,
      selector: parts.map(({ text }) => text).join(", "),
      comments: index === 0 ? rule.comments : [],
    },
    origin: rule,
    fold: owner === undefined ? undefined : foldOf(rule, parts, owner),
  }));
}

/**
 * Orders classes as the stylesheet first styles them, but each after those that it mentions or composes.
 * A rule that would make two classes wait for each other stays global.
 */
export function orderClasses(
  pieces: readonly Piece[],
  composed: ReadonlyMap<string, readonly string[]>,
  names: LocalNames,
): string[] {
  const needs = new Map(names.classes().map((name) => [name, new Set<string>()]));
  const reaches = (from: string, to: string): boolean => {
    const seen = new Set([from]);
    for (const name of seen) for (const next of needs.get(name)!) seen.add(next);
    return seen.has(to);
  };
  for (const [owner, others] of composed)
    for (const other of others) if (needs.has(other)) needs.get(owner)!.add(other);
  for (const piece of pieces) {
    if (!piece.fold) continue;
    const { owner, keys } = piece.fold;
    const others = names.mentionedIn(keys.join(" "));
    if (others.some((other) => reaches(other, owner))) piece.fold = undefined;
    else for (const other of others) needs.get(owner)!.add(other);
  }

  const order = new Set<string>();
  const entered = new Set<string>();
  const add = (name: string): void => {
    if (entered.has(name)) return;
    entered.add(name);
    needs.get(name)!.forEach(add);
    order.add(name);
  };
  for (const { fold } of pieces) if (fold) add(fold.owner);
  for (const name of needs.keys()) add(name);
  return [...order];
}
