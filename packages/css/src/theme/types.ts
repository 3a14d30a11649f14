/**
 * Named values in groups. A value is CSS text or a number, and `{group.name}` in it is another token.
 *
 * @example
 * const tokens = { color: { ink: "#111", link: "{color.ink}" } } satisfies Tokens;
 */
export interface Tokens {
  readonly [name: string]: string | number | Tokens;
}

/** A group whose names the types cannot know. Each may be a token or a further group. */
export interface OpenGroup<Token> {
  readonly [name: string]: Token & OpenGroup<Token>;
}

type Variable = `var(--${string})`;

/**
 * The shape of some tokens, with a CSS variable in place of each value.
 *
 * @example
 * type Colors = ThemeVars<{ ink: string }>; // { readonly ink: `var(--${string})` }
 */
export type ThemeVars<T> = { readonly [Name in keyof T]: VarsOf<T[Name]> };

type VarsOf<T> = [T] extends [string | number]
  ? [T] extends [OpenGroup<string>]
    ? Variable & OpenGroup<Variable>
    : Variable
  : string extends T
    ? Variable & OpenGroup<Variable>
    : ThemeVars<T>;

/**
 * New values for some of the tokens `T`. An alias in place of a group stands for all the tokens in it.
 *
 * @example
 * const dark: ThemeMode<typeof tokens> = { color: { ink: "#eee" } };
 */
export type ThemeMode<T> = { readonly [Name in keyof T]?: OverrideOf<T[Name]> | undefined };

type OverrideOf<T> = [T] extends [string | number]
  ? [T] extends [OpenGroup<string>]
    ? Tokens[string]
    : string | number
  : string extends keyof T
    ? Tokens[string]
    : ThemeMode<T> | string;

/**
 * The second argument of `theme`.
 *
 * @example
 * const options: ThemeOptions<typeof tokens, "dark"> = { prefix: "app", modes: { dark } };
 */
export interface ThemeOptions<T, Mode extends string> {
  /** Each applies by `data-theme="NAME"` or by its class. `dark` also follows the system setting. */
  readonly modes?: { readonly [Name in Mode]: NoInfer<ThemeMode<T>> } | undefined;
  /** Names the variables `--PREFIX-color-ink` in every build, or `--color-ink` if it is empty. */
  readonly prefix?: string | undefined;
}

/**
 * What `theme` returns.
 *
 * @example
 * export const { vars, modes }: Theme<typeof tokens, "dark"> = theme(tokens, { modes: { dark } });
 */
export interface Theme<T, Mode extends string = never> {
  readonly vars: ThemeVars<T>;
  /** A class for each mode. `light` brings the base values back. */
  readonly modes: { readonly [Name in Mode | "light"]: string };
  /** For each mode, a key that holds inside the elements where it is in force. `createCss` takes them too. */
  readonly conditions: { readonly [Name in Mode | "light"]: `@${"container" | "media"} ${string}` };
}
