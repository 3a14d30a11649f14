import { normalize } from "node:path";
import type { RuleSetRule } from "webpack";

export interface Resource {
  readonly file: string;
  readonly query: string;
  /** From `with { type }`. */
  readonly type: string | undefined;
}

/** What the config does with a file. */
export interface Treatment {
  type?: string;
  readonly loaders: string[];
}

type Rules = readonly (RuleSetRule | "..." | false | "" | 0 | null | undefined)[];

/** Reads the user's rules for an import from a script. Rspack offers no way to ask, and a wrong try fails the build. */
export function treatmentOf(rules: Rules, resource: Resource, found: Treatment = { loaders: [] }): Treatment {
  for (const rule of rules) if (isRule(rule) && applies(rule, resource)) apply(rule, resource, found);
  return found;
}

function isRule(rule: Rules[number]): rule is RuleSetRule {
  return typeof rule === "object" && rule !== null;
}

function apply(rule: RuleSetRule, resource: Resource, found: Treatment): void {
  if (rule.type) found.type = rule.type;
  for (const use of [rule.loader, rule.use].flat())
    if (use) found.loaders.push(typeof use === "object" ? (use.loader ?? "") : String(use));
  treatmentOf(rule.rules ?? [], resource, found);
  const first = rule.oneOf?.filter(isRule).find((one) => applies(one, resource));
  if (first) apply(first, resource, found);
}

function applies(rule: RuleSetRule, { file, query, type }: Resource): boolean {
  const path = normalize(file);
  return (
    [rule.test, rule.include, rule.resource, rule.realResource].every((condition) =>
      holds(condition, path),
    ) &&
    (rule.exclude === undefined || !holds(rule.exclude, path)) &&
    holds(rule.resourceQuery, query) &&
    holds(rule.dependency, "esm") &&
    holds(rule.with?.type, type ?? "") &&
    rule.scheme === undefined &&
    rule.mimetype === undefined
  );
}

function holds(condition: unknown, text: string): boolean {
  if (condition === undefined) return true;
  if (typeof condition === "string") return condition === "" ? text === "" : text.startsWith(condition);
  if (condition instanceof RegExp) return text.search(condition) >= 0;
  if (typeof condition === "function") return Boolean(condition(text));
  if (Array.isArray(condition)) return condition.some((one) => holds(one, text));
  const { and = [], or, not } = condition as { and?: unknown[]; or?: unknown[]; not?: unknown };
  return and.every((one) => holds(one, text)) && holds(or, text) && (not === undefined || !holds(not, text));
}
