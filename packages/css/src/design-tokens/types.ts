import type { OpenGroup, Tokens } from "../theme/types.ts";

type TypographyPart = "fontFamily" | "fontSize" | "fontWeight" | "letterSpacing" | "lineHeight";

type MemberName<Key> = Key extends "$root" ? Key : Key extends `$${string}` ? never : Key;

type TypeOf<Node, Outer> = Node extends { readonly $type: infer Type } ? Type : Outer;

// In a JSON module every text is just `string`, so typography is also told by the shape of its value.
type Token<Value, Type> = Value extends string | { readonly $ref: string }
  ? [Type] extends ["typography"]
    ? { [Part in TypographyPart]: string }
    : string
  : [keyof Value & TypographyPart] extends [never]
    ? string
    : { -readonly [Part in keyof Value]: string };

type Members<Group, Type> = {
  -readonly [Key in keyof Group as MemberName<Key>]: Member<Group[Key], TypeOf<Group[Key], Type>>;
};

type Member<Node, Type> = Node extends { readonly $value: infer Value }
  ? Token<Value, Type>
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
}
