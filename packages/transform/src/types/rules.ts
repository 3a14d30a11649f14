/** A style object. */
export type StyleRule = object;

/** What `css()` takes: a style, or a nested array of styles, class names and absent entries. */
export type ComplexStyleRule = StyleRule | readonly (ComplexStyleRule | string | false | null | undefined)[];

/** The style of a global rule. */
export type GlobalStyleRule = StyleRule;

/** Global rules by selector, with at-rules allowed around them. */
export type GlobalRules = Readonly<Record<string, object | false | null | undefined>>;

/** The frames of an animation. */
export type KeyframesRule = Readonly<Record<string, StyleRule>>;

/** The descriptors of a font face. */
export type FontFaceRule = object;
