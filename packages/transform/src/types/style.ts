import type { CamelPseudos } from "@menthol/additional-types";
import type { SimplePseudos } from "csstype";
import type { AtRule, ConditionPattern } from "./conditions.ts";
import type { Declarations, KeywordDeclarations, OtherDeclarations } from "./declarations.ts";
import type { Absent, Dictionary, NoKey } from "./containers.ts";
import type { Value } from "./values.ts";
import type { Standard, Vocabulary } from "./vocabulary.ts";

/*
 * Keys such as `"&:hover"` need index signatures, and two kinds of valid style cannot satisfy those: a value
 * whose type is an interface (vanilla-extract's `StyleRule`), and a literal with a computed key, which
 * TypeScript types as if each of its values could sit under any key.
 *
 * So a style is a union. TypeScript checks each key of a literal against the members that know that key, and
 * then looks for one member that accepts the whole object, trying them in the order written:
 * - `OpenStyle` accepts every valid literal. It is small, because that second check visits each of its keys.
 * - `TypedStyle` has no index signature, and so accepts interfaces.
 * - `FullStyle` knows every key. It is there for the first check, and for completions.
 */

type Blocks<Key extends string, V extends Vocabulary> = { [_ in Key]?: Block<V> };

type Maps<V extends Vocabulary> = { [_ in AtRule]?: Dictionary<Block<V>> | Absent } & {
  /**
   * Styles by selector. They come after their siblings, and a getter is read once the module has run.
   *
   * @example
   * css({ selectors: { [`${card}:hover &`]: { opacity: 1 } } });
   */
  selectors?: Dictionary<Block<V>> | Absent;
  /**
   * Styles for other elements, such as those inside. Each selector has a `&`, and may style anything.
   *
   * @example
   * css({ globals: { "& > svg": { width: 16, _hover: { opacity: 1 } } } });
   */
  globals?: Dictionary<Block<V>> | Absent;
};

/** The keys that have a name, rather than a shape. */
export interface NamedKeys<V extends Vocabulary>
  extends Declarations<V>, Blocks<CamelPseudos | SimplePseudos | "@starting-style", V>, Maps<V> {}

type CommonPseudo = "_hover" | "_focus" | "_focusVisible" | "_active" | "_disabled" | "__before" | "__after";

interface OpenStyle<V extends Vocabulary> extends KeywordDeclarations<V>, Blocks<CommonPseudo, V>, Maps<V> {
  [key: NoKey]: never;
}

// A union is ordered by the age of its members, and `StyleRule` may have created `NamedKeys` long before.
interface TypedStyle<V extends Vocabulary> extends NamedKeys<V> {
  readonly [Symbol.hasInstance]?: never;
}

export interface FullStyle<V extends Vocabulary>
  extends NamedKeys<V>, OtherDeclarations<V>, Blocks<ConditionPattern, V> {}

/** Matches nothing. TypeScript works out the type of every key of a union's first member, so this goes first. */
interface Never {
  [Symbol.species]: never;
}

/**
 * One style object, as the parameter of a function. Unlike `StyleRule`, it is quick to check and slow to spread.
 *
 * @example
 * const reset = (selector: string, style: StyleInput) => globalCss(`:where(${selector})`, style);
 */
export type StyleInput = Never | OpenStyle<Standard> | TypedStyle<Standard> | FullStyle<Standard>;

type Additions<V extends Vocabulary> = { [Key in keyof V["utils"]]?: Value<Key, V> } & Blocks<
  V["conditions"],
  V
>;

// `TypedStyle<Standard>` spares comparing each value of a plain style with its extended form.
/**
 * One style object in a project with a vocabulary of its own.
 *
 * @example
 * const card: ExtendedStyle<Brand> = { size: 16, color: { base: "$ink", _dark: "$link" } };
 */
export type ExtendedStyle<V extends Vocabulary> =
  Never | TypedStyle<Standard> | (OpenStyle<V> & Additions<V>) | (FullStyle<V> & Additions<V>);

type Block<V extends Vocabulary> = (V extends Standard ? StyleInput : ExtendedStyle<V>) | Absent;
