export type { FontFaceRule } from "./font-face.ts";
export type { InlineKeyframes, KeyframesRule } from "./keyframes.ts";
export type { ComplexStyleRule, Composed, GlobalRules, GlobalStyleRule, StyleRule } from "./rules.ts";
export type { ExtendedStyle, StyleInput } from "./style.ts";
export type { Vocabulary } from "./vocabulary.ts";
