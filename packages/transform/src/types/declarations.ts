import type { CommaPropertiesKey, SpacePropertiesKey } from "@menthol/additional-types";
import type { PropertiesHyphen, StandardProperties } from "csstype";
import type { Absent, Dictionary } from "./containers.ts";
import type { CssProperties, Value } from "./values.ts";
import type { Vocabulary } from "./vocabulary.ts";

// Mapping over csstype's own keys carries its documentation to the editor.
type Documented<Source, Keys extends keyof Source, V extends Vocabulary> = { [Key in Keys]?: Value<Key, V> };

type KeywordProperty = {
  [Key in keyof StandardProperties]-?: string extends CssProperties[Key] ? never : Key;
}[keyof StandardProperties];

/** The properties that take nothing but keywords. The rest take any text, which leaves little to check. */
export type KeywordDeclarations<V extends Vocabulary> = Documented<CssProperties, KeywordProperty, V>;

type MergeKey =
  `${CommaPropertiesKey & keyof CssProperties}$` | `${SpacePropertiesKey & keyof CssProperties}_`;

type Merges<V extends Vocabulary> = { [Key in MergeKey]?: Value<Key, V> };

type CamelCase<Name> = Name extends `-ms-${infer Rest}`
  ? CamelCase<`ms-${Rest}`>
  : Name extends `${infer Head}-${infer Rest}`
    ? `${Head}${Capitalize<CamelCase<Rest> & string>}`
    : Name;

type KebabProperties<V extends Vocabulary> = {
  [Key in Extract<keyof PropertiesHyphen, `${string}-${string}`>]?: Value<CamelCase<Key>, V>;
};

type Patterns<V extends Vocabulary> = {
  [Key in `$${string}` | `--${string}` | `var(--${string})` | `${string}-${string}${"$" | "_"}`]?: Value<
    "--",
    V
  >;
};

type Vars<V extends Vocabulary> = {
  /**
   * Custom properties, by `createVar()` result, `--name` or `$name`.
   *
   * @example
   * css({ vars: { [accent]: "teal" } });
   */
  vars?: Dictionary<Value<"--", V>> | Absent;
};

// An editor shows a key's documentation only if the members of a union share one declaration of it. So each
// key comes from a type alias, which interfaces inherit as it is, and the keyword properties stand apart.
export interface Declarations<V extends Vocabulary>
  extends
    KeywordDeclarations<V>,
    Documented<CssProperties, Exclude<keyof CssProperties, KeywordProperty>, V>,
    Merges<V>,
    Vars<V> {}

/** Custom properties, and properties as pasted from CSS. */
export interface OtherDeclarations<V extends Vocabulary> extends KebabProperties<V>, Patterns<V> {}
