import { isKnownProperty, overlaps, type Property } from "@menthol/transform/rules";
import { type Block, type Content, type Entry, propertyOf } from "../styles/tree.ts";
import type { Compare } from "./ranking.ts";

/** A key that can be moved, with all that its value sets. */
export interface Movable {
  readonly entry: Entry;
  readonly property: Property;
  readonly sets: readonly Property[];
  /** The at-rules in its value. The first mention of each sets its place in the whole file's stylesheet. */
  readonly atRules: string;
}

/** The keys in a value, without those of inline frames and faces, which are rules of their own. */
function keysUnder(content: Content): Entry[] {
  if (content.type === "choice") return content.options.flatMap(keysUnder);
  if (content.type !== "block" || content.role.is === "frames" || content.role.is === "face") return [];
  return content.entries.flatMap((entry) => [entry, ...keysUnder(entry.value)]);
}

function movable(entry: Entry, { role }: Block): Movable | undefined {
  const property = propertyOf(entry);
  const inner = keysUnder(entry.value);
  if (!property || inner.some(({ kind }) => ["spread", "util", "unknown"].includes(kind))) return undefined;
  // Descriptors such as `fontDisplay` are no properties, and none of them sets another.
  if (role.is === "face" && !isKnownProperty(property.name))
    return { entry, property, sets: [{ ...property, custom: true }], atRules: "" };
  const sets = [property, ...inner.flatMap((one) => propertyOf(one) ?? [])];
  // A property that is not known may be a new shorthand, or a util.
  if (sets.some(({ custom, name }) => !custom && !isKnownProperty(name))) return undefined;
  const conditional = inner.some(({ kind }) => kind === "at-rule" || kind === "named");
  return { entry, property, sets, atRules: conditional ? JSON.stringify(inner.map(({ name }) => name)) : "" };
}

/** The stretches of a block that hold only properties. Nothing moves across a condition or a spread. */
export function runsOf(block: Block): Movable[][] {
  const runs: Movable[][] = [[]];
  const lastOfName = new Map(block.entries.map((entry) => [entry.name, entry]));
  for (const entry of block.entries) {
    // A key that is written again gives its place to a value that stands elsewhere.
    const member = lastOfName.get(entry.name) === entry && movable(entry, block);
    if (member) runs.at(-1)!.push(member);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}

function mustKeepOrder(a: Movable, b: Movable): boolean {
  if (a.atRules && b.atRules && a.atRules !== b.atRules) return true;
  return a.sets.some((x) => b.sets.some((y) => overlaps(x, y)));
}

/** As near to the wanted order as the cascade allows. Sorting the result again changes nothing. */
export function sorted(run: readonly Movable[], compare: Compare): Movable[] {
  const waiting = run.map((member, i) => ({
    member,
    after: new Set(run.slice(0, i).filter((other) => mustKeepOrder(other, member))),
  }));
  const result: Movable[] = [];
  while (waiting.length > 0) {
    const next = waiting
      .filter(({ after }) => after.size === 0)
      .reduce((best, other) => (compare(other.member.property, best.member.property) < 0 ? other : best));
    waiting.splice(waiting.indexOf(next), 1);
    for (const { after } of waiting) after.delete(next.member);
    result.push(next.member);
  }
  return result;
}
