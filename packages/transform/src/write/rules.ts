import { scan } from "../text/scanner.ts";
import { trimEnd } from "../text/trim-end.ts";
import { pseudoKeys } from "../keys/vanilla-keys.ts";
import { freeKey, type Output, writeDeclarations } from "./declarations.ts";
import type { Group, Step } from "./groups.ts";

export interface GlobalRule {
  readonly selector: string;
  readonly rule: Output;
}

/** vanilla-extract replaces every `&` of a selector, even one in a string. */
export function protectAmpersands(selector: string): string {
  if (!/["'\\]/.test(selector)) return selector;
  const { mask } = scan(selector, undefined);
  return selector.replace(/\\[^]|&/g, (found, index: number) =>
    found.endsWith("&") && mask[index] !== "&" ? "\\26 " : found,
  );
}

/** Puts `inner` into `rule` under an at-rule, and returns the condition as it was keyed. */
export function addAtRule(rule: Output, { kind, text }: Step, inner: Output): string {
  if (kind === "@starting-style") {
    rule[kind] = inner;
    return text;
  }
  const conditions = (rule[kind] ??= {}) as Output;
  const key = freeKey(conditions, text);
  conditions[key] = inner;
  return key;
}

/** A media query with these spaces after it is none of those in `rule`, and so is emitted after them. */
function newSpelling(rule: Output): string {
  const queries = Object.keys(rule["@media"] ?? {});
  return " ".repeat(1 + queries.reduce((most, key) => Math.max(most, key.length - trimEnd(key).length), 0));
}

/**
 * Writes a group as rules of one selector each. The first holds every at-rule, even those in which it
 * has nothing to say, since that is how vanilla-extract learns their order.
 */
export function writeFlat(root: Group, selector: string, suffix = ""): GlobalRule[] {
  const rules: GlobalRule[] = [];
  const late: Group[] = [];
  const visit = (group: Group, path: readonly Step[], rule: Output): Output => {
    // Inside a condition, vanilla-extract folds rules of one selector into the first.
    const taken: Output = { [selector]: true };
    for (const child of group.children) {
      if (child.kind === "anchor") late.push(child);
      else if (child.kind === "selector") {
        const key = path.length > 0 ? freeKey(taken, child.text) : child.text;
        taken[key] = true;
        rules.push({ selector: key, rule: path.reduceRight(wrap, writeDeclarations(child.declarations)) });
      } else {
        const inner = writeDeclarations(child.declarations);
        const text = addAtRule(
          rule,
          { kind: child.kind, text: child.text + (group === root ? suffix : "") },
          inner,
        );
        visit(child, [...path, { kind: child.kind, text }], inner);
      }
    }
    return rule;
  };
  const outline = visit(root, [], writeDeclarations(root.declarations));
  return [
    { selector, rule: outline },
    ...rules,
    ...late.flatMap((anchor) => writeFlat(anchor, selector, newSpelling(outline))),
  ];
}

/** Holds the at-rules of rules that have no outer selector in order, and no declaration. */
const NO_ELEMENT = ":not(*)";

/** The `globalStyle` calls for a group. */
export function writeGlobals(root: Group, selector: string = NO_ELEMENT): GlobalRule[] {
  return writeFlat(root, selector).filter(({ rule }) => Object.keys(rule).length > 0);
}

function wrap(inner: Output, step: Step): Output {
  const outer: Output = {};
  addAtRule(outer, step, inner);
  return outer;
}

function addSelector(rule: Output, selector: string, inner: Output, conditional: boolean): void {
  const selectors = (rule.selectors ??= {}) as Output;
  const key = protectAmpersands(selector);
  // Inside a condition, vanilla-extract folds rules of one selector into the first.
  const taken = conditional && (key === "&" || (key.startsWith("&:") && key.slice(1) in rule));
  selectors[freeKey(selectors, taken ? `${key} ` : key)] = inner;
}

/** Writes a group as the style of a class. */
export function writeClass(group: Group, conditional = false): Output {
  const rule = writeDeclarations(group.declarations);
  for (const child of group.children) {
    if (child.kind === "anchor") {
      for (const flat of writeFlat(child, "&", conditional ? "" : newSpelling(rule)))
        addSelector(rule, flat.selector, flat.rule, conditional);
    } else if (child.kind === "selector") {
      // Pseudo keys are emitted ahead of `selectors`, so they serve only until it is needed.
      const pseudo = rule.selectors === undefined && pseudoKeys.get(child.text);
      if (pseudo && !(pseudo in rule)) rule[pseudo] = writeDeclarations(child.declarations);
      else addSelector(rule, child.text, writeDeclarations(child.declarations), conditional);
    } else addAtRule(rule, child, writeClass(child, true));
  }
  return rule;
}
