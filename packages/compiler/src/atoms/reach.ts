import { isKnownProperty, memo, propertyFamilies, toCamelCase, toCssName } from "@menthol/transform/syntax";

/** What a property, or several that overlap, can change. */
export interface Reach {
  /** Properties of different families never meet. That of `all` is empty, and meets every one that it resets. */
  readonly family: string;
  /** The longhands of the family that it sets, as bits. */
  readonly sets: number;
  /** Those, and the ones that it sets in some writing mode. */
  readonly touches: number;
}

/** Every bit: the whole family. */
export const WHOLE = -1;

/** How many styles in a row can each replace a part of what the one before has set. `cx` knows this too. */
const MOST_LEVELS = 4;

let members: Map<string, Reach[]> | undefined;

function membersOf(family: string): Reach[] {
  if (!members) {
    members = new Map();
    for (const [name, sets, touches] of Object.values(propertyFamilies))
      members.set(name, [...(members.get(name) ?? []), { family: name, sets, touches }]);
  }
  return members.get(family) ?? [];
}

function normalized({ family, sets, touches }: Reach): Reach {
  const isWhole = membersOf(family).every((one) => (one.sets & ~sets) === 0);
  return isWhole ? { family, sets: WHOLE, touches: WHOLE } : { family, sets, touches };
}

/** `key` is as a vanilla-extract object has it. A prefixed property counts as the plain one. */
export const reachOf: (key: string, at: undefined) => Reach = memo((key) => {
  const written = toCssName(key.trimEnd());
  if (written.startsWith("--")) return { family: written, sets: WHOLE, touches: WHOLE };
  const name = written.replace(/^-[a-z]+-/, "");
  if (name === "all") return { family: "", sets: WHOLE, touches: WHOLE };
  const [family, sets, touches] = Object.hasOwn(propertyFamilies, name)
    ? propertyFamilies[name]!
    : [name, WHOLE, WHOLE];
  return normalized({ family, sets, touches });
});

/** https://drafts.csswg.org/css-cascade/#all-shorthand */
function survivesAll(family: string): boolean {
  return family.startsWith("--") || family === "direction" || family === "unicode-bidi";
}

/** How many characters of a name stand for the family. By 7, `cx` knows what `all` leaves alone. */
export function keyLength(family: string): number {
  if (family === "") return 0;
  if (survivesAll(family)) return 7;
  return membersOf(family).length > 0 || isKnownProperty(toCamelCase(family)) ? 4 : 6;
}

export function meet(a: Reach, b: Reach): boolean {
  if (a.family === b.family) return (a.touches & b.sets) !== 0;
  return (a.family === "" && !survivesAll(b.family)) || (b.family === "" && !survivesAll(a.family));
}

export function covers(later: Reach, earlier: Reach): boolean {
  if (later.family === "") return !survivesAll(earlier.family);
  return later.family === earlier.family && (earlier.sets & ~later.sets) === 0;
}

/** Of two that meet. */
export function union(a: Reach, b: Reach): Reach {
  if (covers(a, b)) return a;
  if (covers(b, a)) return b;
  return normalized({ family: a.family, sets: a.sets | b.sets, touches: a.touches | b.touches });
}

/** How far `cx` may have to weaken an atom: one level below each later atom that replaces only a part of it. */
export function levelsOf(reach: Reach): number {
  if (reach.family === "") return MOST_LEVELS;
  const all = membersOf(reach.family).map(normalized);
  let level = 0;
  for (let rivals = [reach]; level < MOST_LEVELS; level++) {
    const weaker = rivals;
    rivals = all.filter((one) => weaker.some((other) => meet(other, one) && !covers(one, other)));
    if (rivals.length === 0) break;
  }
  return level;
}
