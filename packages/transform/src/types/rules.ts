import type { AtRule, AtRulePattern } from "./conditions.ts";
import type { Absent, Dictionary, List } from "./containers.ts";
import type { FullStyle, NamedKeys, StyleInput } from "./style.ts";
import type { Standard } from "./vocabulary.ts";

/**
 * Has no members, yet its `keyof` is every key. Without it `Omit<StyleRule, "@media">` would cross the keys
 * of one member with those of the other, which is more than TypeScript will compute.
 */
type AnyKey = { [_ in keyof never]: never };

// See style.ts for why this is a union. It has just two members, as each multiplies the work of a spread.
// `object` lets in a literal that has none of the named keys. The key `&` keeps the second member from being
// a subtype of the first: TypeScript would drop it from inferred types, and could no longer name them.
/**
 * A style object, as the type of a constant or of what a mixin returns.
 *
 * @example
 * const focusRing: StyleRule = { _focusVisible: { outline: "2px solid $accent" } };
 */
export type StyleRule =
  (NamedKeys<Standard> & { "&"?: StyleInput | Absent } & object) | (FullStyle<Standard> & AnyKey);

/**
 * A style of the given type, or a nested array of such styles, class names and absent entries.
 *
 * @example
 * declare function css(style: Composed<ExtendedStyle<Brand>>): string;
 */
export type Composed<Style> = Style | Composition<Style>;

type Composition<Style> = List<Style | Composition<Style> | string | Absent>;

/**
 * What `css()` takes: a style, or a nested array of styles, class names and absent entries.
 *
 * @example
 * const card: ComplexStyleRule = [reset, isRaised && shadow, { padding: 8 }];
 */
export type ComplexStyleRule = StyleInput | Composition<StyleInput>;

/**
 * The style of a global rule. Its selectors may style any element.
 *
 * @example
 * const prose: GlobalStyleRule = { lineHeight: 1.6, "& > code": { fontSize: "0.9em" } };
 */
export type GlobalStyleRule = StyleRule;

/**
 * Global styles by selector, with at-rules allowed around the selectors.
 *
 * @example
 * const reset: GlobalRules = { "@layer reset": { body: { margin: 0 } } };
 */
export type GlobalRules<Style = StyleInput, Condition extends string = never> =
  | Dictionary<Style | Absent>
  | ([Condition] extends [never]
      ? GlobalAtRules<Style, never>
      : GlobalAtRules<Style, Condition> & { [_ in Condition]?: GlobalRules<Style, Condition> | Absent });

interface GlobalAtRules<Style, Condition extends string> extends Partial<
  Record<AtRule, Dictionary<GlobalRules<Style, Condition> | Absent>>
> {
  "@starting-style"?: GlobalRules<Style, Condition> | Absent;
  // A computed key may be a selector or an at-rule, and TypeScript holds its siblings against this type too.
  [atRule: AtRulePattern]: GlobalRules<Style, Condition> | Style | Absent;
}
