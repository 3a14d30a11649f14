import type {
  Composed,
  ExtendedStyle,
  GlobalRules,
  InlineKeyframes,
  StyleInput,
  Vocabulary,
} from "@menthol/transform";
import type { CSSProperties } from "@vanilla-extract/css";
import type { OrderedRules } from "../ordered.ts";
import type { Recipe, SlotRecipe } from "../recipe/types.ts";
import type { SCALES } from "./scales.ts";

type Absent = false | null | undefined;

// `StyleInput` is for completions. A util may use the other utils, whose types are still being inferred.
export type Utils = Record<string, (value: never) => StyleInput | object | Absent>;

/**
 * What `createCss` takes.
 *
 * @example
 * const config = { conditions: { print: "@media print" } } satisfies CssConfig;
 */
export interface CssConfig<Condition extends string = string, U = Utils, Scales = object> {
  /** At-rules and selectors by name: `md` is used as `_md`. Of a list, all must hold. */
  conditions?: Record<Condition, string | readonly string[]>;
  /** Keys that stand where a property does. Each is a function from its value to a style. */
  utils?: U & Utils;
  /** Values by scale and name. `$name` is looked up in the scales that fit the property, and `$scale.name` anywhere. */
  tokens?: Scales;
  /** The cascade layer that every rule goes in. */
  layer?: string;
  /** Makes a shared class of each property, so that in `cx(a, b)` the later of two such styles wins. */
  atomic?: boolean;
}

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

type Pattern<Word> = Word extends `${infer Before}*${infer After}` ? `${Before}${string}${After}` : Word;

type Scale = (typeof SCALES)[number];

type ScalesFor<Property, Known = Scale> = Known extends Scale
  ? Property extends Pattern<Words<Known["properties"]>>
    ? Known["names"][number]
    : never
  : never;

type Paths<Group> = Group extends object
  ? {
      [Key in keyof Group & (string | number)]: Group[Key] extends object
        ? `${Key}.${Paths<Group[Key]>}`
        : `${Key}`;
    }[keyof Group & (string | number)]
  : never;

/**
 * The vocabulary that `createCss` makes of its configuration.
 *
 * @example
 * type Style = ExtendedStyle<VocabularyOf<"md" | "dark", typeof utils, typeof vars>>;
 */
export interface VocabularyOf<Condition extends string, U, Scales> {
  conditions: `_${Condition}`;
  /** A util with no parameter is switched on by `true`. */
  utils: {
    [Name in keyof U]: U[Name] extends (...values: infer Values) => unknown
      ? Values extends []
        ? true
        : Values[0]
      : never;
  };
  tokens: {
    [Property in keyof CSSProperties]-?: `$${Paths<Scales[(Property | ScalesFor<Property>) & keyof Scales]>}`;
  };
}

type Variants<Key extends PropertyKey, Style> = { readonly [_ in Key]?: Style | Absent };

/**
 * What `createCss` returns: the style functions, which take the vocabulary `V` beside the whole language.
 *
 * @example
 * const { css }: CssFunctions<VocabularyOf<"md", object, object>> = createCss({ conditions: { md } });
 */
export interface CssFunctions<V extends Vocabulary> {
  /** Makes a scoped class from a style, or from an array of styles and other classes. */
  css: (style: Composed<ExtendedStyle<V>>, debugId?: string) => string;
  /** Makes one class for each key, from its style or from the style that a function gives for its value. */
  cssVariant: {
    // variant.ts explains these signatures.
    <Styles extends object, Inferred = true>(
      styles: Inferred extends true ? Variants<keyof Styles, Composed<ExtendedStyle<V>>> : Styles,
    ): Record<keyof Styles, string>;
    <Data extends object, Second>(
      data: [Second] extends [string | undefined] ? Variants<keyof Data, Composed<ExtendedStyle<V>>> : Data,
      toStyleOrDebugId: [Second] extends [string | undefined]
        ? Second
        : (value: Data[keyof Data], key: keyof Data) => Composed<ExtendedStyle<V>> | Absent,
      debugId?: string,
    ): Record<keyof Data, string>;
  };
  /** Styles whatever a selector matches, or writes several global rules at once. In an array, they keep their order. */
  globalCss: {
    (selector: string, style: ExtendedStyle<V>): void;
    // The argument picks the form. In a union of the two, a mistake under a named condition would be misreported.
    <Given, Inferred = true>(
      rules: Inferred extends true
        ? [Given] extends [readonly unknown[]]
          ? readonly OrderedRules<ExtendedStyle<V>>[]
          : GlobalRules<ExtendedStyle<V>, V["conditions"]>
        : Given,
    ): void;
  };
  /** Defines a scoped animation, and returns its name. */
  keyframes: (frames: InlineKeyframes<V>, debugId?: string) => string;
  /** Defines an animation under a name of your choice. */
  globalKeyframes: (name: string, frames: InlineKeyframes<V>) => void;
  /** Styles a component that has variants, and returns a function from choices to class names. */
  recipe: Recipe<Composed<ExtendedStyle<V>>>;
  /** Styles a component of several parts, and returns a function from choices to the class names of each. */
  slotRecipe: SlotRecipe<Composed<ExtendedStyle<V>>>;
}
