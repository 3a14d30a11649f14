import type { Declarations, KeywordDeclarations, OtherDeclarations } from "./declarations.ts";
import type { Absent, NoKey } from "./containers.ts";
import type { Standard, Vocabulary } from "./vocabulary.ts";

// style.ts explains why an object's type is a union, and what each of its members is for.
interface OpenFrame<V extends Vocabulary> extends KeywordDeclarations<V> {
  [key: NoKey]: never;
}

interface FullFrame<V extends Vocabulary> extends Declarations<V>, OtherDeclarations<V> {}

type WithUtils<V extends Vocabulary> = V extends Standard
  ? never
  : FullFrame<V> & { [Key in keyof V["utils"]]?: V["utils"][Key] | Absent };

type Frame<V extends Vocabulary> = OpenFrame<V> | Declarations<V> | FullFrame<V> | WithUtils<V> | Absent;

interface OpenKeyframes<V extends Vocabulary> {
  from?: Frame<V>;
  to?: Frame<V>;
  [key: NoKey]: never;
}

interface FullKeyframes<V extends Vocabulary> {
  from?: Frame<V>;
  to?: Frame<V>;
  [offsets: `${string}%` | `${string},${string}`]: Frame<V>;
}

/**
 * The frames of an animation in a project with a vocabulary of its own.
 *
 * @example
 * const grow: InlineKeyframes<Brand> = { from: { size: 0 }, to: { size: 16 } };
 */
export type InlineKeyframes<V extends Vocabulary> = OpenKeyframes<V> | FullKeyframes<V>;

/**
 * The frames of an animation, by offset.
 *
 * @example
 * const fade: KeyframesRule = { from: { opacity: 0 }, "50%, to": { opacity: 1 } };
 */
export interface KeyframesRule {
  from?: Frame<Standard>;
  to?: Frame<Standard>;
  [offsets: string]: Frame<Standard>;
}
