import { replaceSyntax, scan } from "../text/scanner.ts";
import { isInput } from "../model/input.ts";
import type { Output } from "./declarations.ts";
import type { GlobalRule } from "./rules.ts";

function fill(selector: string, className: string): string {
  return replaceSyntax(scan(selector, undefined), /&/g, () => className);
}

function fillScopes(rule: Output, className: string): Output {
  const fillMap = (kind: string, map: Output): Output =>
    Object.fromEntries(
      Object.entries(map).map(([key, inner]) => [
        kind === "@scope" ? fill(key, className) : key,
        fillScopes(inner as Output, className),
      ]),
    );
  return Object.fromEntries(
    Object.entries(rule).map(([key, value]) => {
      if (!key.startsWith("@") || !isInput(value)) return [key, value];
      return [key, key === "@starting-style" ? fillScopes(value, className) : fillMap(key, value)];
    }),
  );
}

/** The rules of a class's `globals`, with its name in the place of `&`. */
export function globalsOf(rules: readonly GlobalRule[], className: string): GlobalRule[] {
  return rules.map(({ selector, rule }) => ({
    selector: fill(selector, className),
    rule: fillScopes(rule, className),
  }));
}
