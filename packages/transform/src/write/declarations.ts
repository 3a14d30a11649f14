import { checkGrownLength } from "../errors/limits.ts";
import type { Block, Declaration } from "../model/tree.ts";
import { withUnit } from "../values/numbers.ts";
import { overlaps } from "./overlap.ts";

/** An object in vanilla-extract's form. */
export type Output = Record<string, unknown>;

/** For an object with repeated keys: the last spelling of each, and the spaces that they all have gained. */
const repeats = new WeakMap<Output, { last: Map<string, string>; spaces: number }>();

/** Keys that differ by trailing spaces stay apart in vanilla-extract, and mean the same in CSS. */
export function freeKey(object: Output, key: string): string {
  if (!(key in object)) return key;
  let known = repeats.get(object);
  if (!known) repeats.set(object, (known = { last: new Map(), spaces: 0 }));
  let free = known.last.get(key) ?? key;
  while (free in object) free += " ";
  known.last.set(key, free);
  checkGrownLength((known.spaces += free.length - key.length), { up: undefined, key });
  return free;
}

/** vanilla-extract adds no unit inside an array. */
export function textsOf(declaration: Declaration): string[] {
  const { output, property } = declaration;
  return typeof output === "number"
    ? [withUnit(String(output), property.unit, declaration)]
    : [output!].flat();
}

/** The key that a property has last been written under, and by which declaration. */
interface Written {
  key: string;
  index: number;
}

/** vanilla-extract moves the key `content` to the front, and quotes a keyword that it does not know. */
function keepsContentInPlace(declarations: readonly Declaration[]): boolean {
  const contents = declarations.filter(({ property }) => property.name === "content");
  if (contents.some(({ values }) => values?.some(({ text }) => text.startsWith("revert-")))) return true;
  // An `all` of the same object resets it there too, but that of an earlier rule must not.
  return declarations.some(
    ({ property, block }) => property.name === "all" && block !== contents.at(-1)!.block,
  );
}

function withContentFirst(declarations: Declaration[]): Declaration[] {
  const resets = new Map<Block, number>();
  const places = new Map(
    declarations.map((declaration, index) => {
      if (declaration.property.name === "all" && !resets.has(declaration.block))
        resets.set(declaration.block, index - 0.5);
      return [
        declaration,
        declaration.property.name === "content" ? (resets.get(declaration.block) ?? index) : index,
      ];
    }),
  );
  return resets.size === 0 ? declarations : declarations.sort((a, b) => places.get(a)! - places.get(b)!);
}

/** A repeated property becomes fallbacks, unless something that it overrides stands between the two. */
function writeWithRepeats(declarations: readonly Declaration[], contentInPlace: boolean): Output {
  const rule: Output = {};
  const written = new Map<string, Written>();
  const present = withContentFirst(declarations.filter(({ output }) => output !== undefined));
  present.forEach((declaration, index) => {
    const { property, output } = declaration;
    const holder = property.custom ? ((rule.vars ??= {}) as Output) : rule;
    const last = written.get(property.name);
    if (!last) {
      const key = contentInPlace && property.name === "content" ? "content " : property.spelling;
      holder[key] = Array.isArray(output) ? [...output] : output;
      written.set(property.name, { key, index });
      return;
    }
    if (
      !property.custom &&
      present.slice(last.index + 1, index).some((other) => overlaps(other.property, property))
    ) {
      holder[(last.key += " ")] = textsOf(declaration);
    } else {
      if (!Array.isArray(holder[last.key])) holder[last.key] = textsOf(present[last.index]!);
      (holder[last.key] as string[]).push(...textsOf(declaration));
    }
    last.index = index;
  });
  return rule;
}

export function writeDeclarations(declarations: readonly Declaration[]): Output {
  const rule: Output = {};
  let plain = true;
  let wrapped = false;
  for (const { property, output } of declarations) {
    if (output === undefined) continue;
    const { name, spelling } = property;
    const holder = property.custom ? ((rule.vars ??= {}) as Output) : rule;
    // `var(--ink)` and `--ink` are one property.
    if (holder[name] !== undefined || (wrapped && holder[`var(${name})`] !== undefined)) plain = false;
    wrapped ||= name !== spelling;
    holder[spelling] = output;
  }
  const contentInPlace = rule.content !== undefined && keepsContentInPlace(declarations);
  return plain && !contentInPlace ? rule : writeWithRepeats(declarations, contentInPlace);
}
