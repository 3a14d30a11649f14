import type {
  AnglePropertiesKey,
  CamelPseudos,
  CommaPropertiesKey,
  NestedPropertiesMap,
  PercentPropertiesKey,
  SpacePropertiesKey,
} from "@menthol/additional-types";
import type { Properties } from "csstype";
import type { AtRule, ConditionPattern } from "./conditions.ts";
import type { FontFaceRule } from "./font-face.ts";
import type { InlineKeyframes } from "./keyframes.ts";
import type { Absent, Dictionary, List, NoKey } from "./containers.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** Any string. Unlike `string`, it does not swallow the keywords beside it, which editors offer. */
type Text = string & {};

export type CssProperties = Properties<number | Text, 0 | Text>;

/** Text with a variable, a reference or a function, whose value only the compiler or the browser knows. */
type Computed = `${string}${"$" | "@" | "("}${string}`;

/** The `${string}` allows a space, and keeps `"absolute!"` out of completions. */
type Flagged<Keyword> = `${Keyword & string}${string}${"!" | "!important" | ";"}`;

type Spellings<Css> = string extends Css ? Css : Css | Flagged<Css> | Computed;

type Single<Property extends keyof CssProperties, V extends Vocabulary> =
  | Spellings<CssProperties[Property]>
  | (Property extends AnglePropertiesKey ? 0 : never)
  | (Property extends PercentPropertiesKey ? number : never)
  | (Property extends "animationName" ? InlineKeyframes<V> : never)
  | (Property extends "fontFamily" ? FontFaceRule : never)
  | (Property extends keyof V["tokens"] ? V["tokens"][Property] : never)
  | Absent;

type Part<Property, V extends Vocabulary> =
  (Property extends keyof CssProperties ? Single<Property, V> : Absent) | Text | number;

type Merge<Entry> = Entry | List<Entry | List<Entry>>;

type Fallbacks<Entry> = Entry | List<Entry>;

/** What a key holds when no condition applies. Every custom property has the key `--`. */
type Unconditional<Key, V extends Vocabulary> = Key extends keyof V["utils"]
  ? V["utils"][Key] | Absent
  : Key extends keyof CssProperties
    ? Fallbacks<Single<Key, V>>
    : Key extends `${infer Property}${"$" | "_"}`
      ? Merge<Part<Property, V>>
      : Merge<Part<Key, V>>;

/** The keys under which a property may be written: `filter` and `filter_`. */
type MergeSuffix<Property> =
  (Property extends CommaPropertiesKey ? "$" : never) | (Property extends SpacePropertiesKey ? "_" : never);

/** `Top`, `Radius`, `Radius_` and so on for the names that extend `border`. */
type Endings<Names> = {
  [Ending in keyof Names & string]: Names[Ending] extends keyof CssProperties
    ? `${Ending}${"" | MergeSuffix<Names[Ending]>}`
    : never;
}[keyof Names & string];

type Nested<Key extends keyof NestedPropertiesMap, V extends Vocabulary> = {
  [Ending in Endings<NestedPropertiesMap[Key]>]?: Value<`${Key}${Ending}`, V>;
};

type Letters<Word> = Word extends `${infer First}${infer Rest}` ? First | Letters<Rest> : never;

/** `Muted` under `$ink` is `--ink-muted`. */
type NestedVariable = `${Letters<"ABCDEFGHIJKLMNOPQRSTUVWXYZ">}${string}`;

type Under<Condition extends string, Key, V extends Vocabulary> = { [_ in Condition]?: Value<Key, V> };

type UnderMaps<Key, V extends Vocabulary> = {
  [_ in AtRule | "selectors"]?: Dictionary<Value<Key, V>> | Absent;
};

type Base<Key, V extends Vocabulary> = {
  /**
   * The property's own value, beside its conditions and nested properties.
   *
   * @example
   * css({ color: { base: "teal", _hover: "navy" } });
   */
  base?: Value<Key, V>;
};

// style.ts explains why an object's type is a union, and what each of its members is for. These two are
// interfaces because TypeScript works out an interface's keys only if a style needs them.
interface OpenConditions<Key, V extends Vocabulary> extends Base<Key, V> {
  [key: NoKey]: never;
}

interface Conditions<Key, V extends Vocabulary>
  extends
    Base<Key, V>,
    Under<CamelPseudos | "@starting-style", Key, V>,
    Under<ConditionPattern, Key, V>,
    UnderMaps<Key, V> {}

type FurtherKeys<Key, V extends Vocabulary> = (Key extends keyof NestedPropertiesMap
  ? Nested<Key, V>
  : unknown) &
  (Key extends "--" ? Under<NestedVariable, Key, V> : unknown) &
  ([V["conditions"]] extends [never] ? unknown : Under<V["conditions"], Key, V>);

/** All that may follow a property's key: a value, fallbacks, or an object of conditions and nested properties. */
export type Value<Key, V extends Vocabulary> =
  Unconditional<Key, V> | OpenConditions<Key, V> | (Conditions<Key, V> & FurtherKeys<Key, V>);
