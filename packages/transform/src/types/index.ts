export type {
  ComplexStyleRule,
  FontFaceRule,
  GlobalRules,
  GlobalStyleRule,
  KeyframesRule,
  StyleRule,
} from "./rules.ts";
