import type { OpenGroup, ThemeMode, Tokens } from "../theme/types.ts";

type TypographyPart = "fontFamily" | "fontSize" | "fontWeight" | "letterSpacing" | "lineHeight";

type MemberName<Key> = Key extends "$root" ? Key : Key extends `$${string}` ? never : Key;

type TypeOf<Node, Outer> = Node extends
  { readonly $type: infer Type } | { readonly type: infer Type extends string }
  ? Type
  : Outer;

/** Design tools name these parts in their own way. */
type PropertyOf<Part> = Part extends "textCase"
  ? "textTransform"
  : Part extends "paragraphIndent"
    ? "textIndent"
    : never;

type OldToken =
  | { readonly value: string | number | boolean | readonly unknown[] }
  | { readonly value: unknown; readonly type: string }
  | {
      readonly value:
        { readonly fontFamily: string } | { readonly color: string } | { readonly unit: string };
    };

// In a JSON module every text is just `string`, so typography is also told by the shape of its value.
type Token<Value, Type> = Value extends string | { readonly $ref: string }
  ? [Type] extends ["typography"]
    ? { [Part in TypographyPart]: string }
    : string
  : [keyof Value & TypographyPart] extends [never]
    ? string
    : { [Part in keyof Value | PropertyOf<keyof Value>]: string };

type Members<Group, Type> = {
  -readonly [Key in keyof Group as Group[Key] extends string ? never : MemberName<Key>]: Member<
    Group[Key],
    TypeOf<Group[Key], Type>
  >;
};

type InnerNames<Node> = {
  [Key in Exclude<keyof Node, "value" | "original">]: Node[Key] extends OldToken ? Key : never;
}[Exclude<keyof Node, "value" | "original">];

type OldMember<Node extends OldToken, Type> = [InnerNames<Node>] extends [never]
  ? Token<Node["value"], Type>
  : { $root: Token<Node["value"], Type> } & Members<Omit<Node, "value">, Type>;

type Member<Node, Type> = Node extends { readonly $value: infer Value }
  ? Token<Value, Type>
  : Node extends OldToken
    ? OldMember<Node, Type>
    : Node extends { readonly $ref: string }
      ? [MemberName<keyof Node>] extends [never]
        ? Token<string, Type>
        : Members<Node, Type> & OpenGroup<string>
      : Node extends { readonly $extends: unknown }
        ? Members<Node, Type> & OpenGroup<string>
        : Members<Node, Type>;

type Merged<Files> = Files extends readonly [infer First, ...infer Rest]
  ? DesignTokens<First> & Merged<Rest>
  : Files extends readonly []
    ? unknown
    : Tokens;

/**
 * The tokens that `fromDesignTokens` makes of a file, or of a list of files.
 *
 * @example
 * type Brand = DesignTokens<{ ink: { $type: "color"; $value: "#111" } }>; // { ink: string }
 */
export type DesignTokens<Json> = unknown extends Json
  ? Tokens
  : Json extends readonly unknown[]
    ? Merged<Json>
    : string extends keyof Json
      ? Tokens
      : [keyof Json] extends [never]
        ? Tokens
        : Member<Json, TypeOf<Json, unknown>>;

/**
 * The second argument of `fromDesignTokens`.
 *
 * @example
 * const options: DesignTokensOptions = { base: [palette, light] };
 */
export interface DesignTokensOptions {
  /** The file or files that references may point into. Their tokens are not part of the result. */
  readonly base?: object | undefined;
  /**
   * The units of bare numbers, where the file does not tell. A key is the path of a token or a group, in which
   * `*` is any text. The last that fits wins, and `"none"` leaves a number as it is.
   */
  readonly units?: Readonly<Record<string, string>> | undefined;
}

/**
 * The second argument of `resolveDesignTokens`.
 *
 * @example
 * const options: ResolveDesignTokensOptions = { load: (path) => require(`./tokens/${path}`), defaults: { size: "mobile" } };
 */
export interface ResolveDesignTokensOptions extends Pick<DesignTokensOptions, "units"> {
  /** Gives the JSON of a file, by its path from the document's folder. */
  readonly load?: ((path: string) => unknown) | undefined;
  /** For a modifier or a group of themes, the context that is the base. */
  readonly defaults?: Readonly<Record<string, string>> | undefined;
}

type AllOf<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** Only Tokens Studio's one file has the tokens in it. */
type TokensOfSets<Json> = unknown extends Json
  ? Tokens
  : Json extends readonly unknown[] | { readonly resolutionOrder: unknown }
    ? Tokens
    : AllOf<
        { [Set in MemberName<keyof Json> & keyof Json]: DesignTokens<Json[Set]> }[MemberName<keyof Json> &
          keyof Json]
      >;

/**
 * What `resolveDesignTokens` returns: the two things that `theme` takes.
 *
 * @example
 * const { tokens, modes }: ResolvedDesignTokens<typeof file> = resolveDesignTokens(file);
 */
export interface ResolvedDesignTokens<Json> {
  readonly tokens: TokensOfSets<Json>;
  readonly modes: { readonly [name: string]: ThemeMode<TokensOfSets<Json>> };
}
