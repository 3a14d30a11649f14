import type { GlobalRules, StyleInput } from "@menthol/transform";
import {
  inCurrentFile,
  isInput,
  type Lexicon,
  type List,
  writeGlobalRule,
  writeGlobalRules,
  writeSheet,
} from "@menthol/transform/rules";
import { appendGlobalRules } from "./append.ts";
import { currentFile } from "./file-scope.ts";
import { appendSheet, type OrderedRules } from "./ordered.ts";
import { inLayer } from "./vocabulary/layer.ts";

/**
 * Styles whatever a selector matches. A nested selector may style any element.
 *
 * @example
 * globalCss(`${article} h2`, { marginTop: 32, "& > code": { fontSize: "0.9em" } });
 */
export function globalCss(selector: string, style: StyleInput): void;
// One signature for both forms: with two, TypeScript would report a mistake on the call's first line.
/**
 * Writes several global rules at once. At-rules may stand around the selectors.
 *
 * In an array, the rules keep exactly their order and nesting, and may use any at-rule of CSS.
 * Only Menthol's own plugins can emit those.
 *
 * @example
 * globalCss({ ":root": { $gap: "4px" }, "@layer reset": { body: { margin: 0 } } });
 * globalCss([{ "@media print": { a: { color: "black" } }, a: { color: "teal" }, "@page": { margin: "2cm" } }]);
 */
export function globalCss(rules: GlobalRules | List<OrderedRules>): void;
export function globalCss(first: unknown, style?: unknown): void {
  addGlobalRules(first, style);
}

export function addGlobalRules(first: unknown, style: unknown, lexicon?: Lexicon): void {
  const file = currentFile("globalCss");
  const register = inCurrentFile();
  if (Array.isArray(first) && style === undefined) {
    const nodes = writeSheet(first, register, lexicon);
    return appendSheet(lexicon?.layer ? inLayer(nodes, lexicon.layer.text.trim()) : nodes, file);
  }
  const rules =
    isInput(first) && style === undefined
      ? writeGlobalRules(first, register, lexicon)
      : writeGlobalRule(first, style, register, lexicon);
  appendGlobalRules(rules, file);
}
