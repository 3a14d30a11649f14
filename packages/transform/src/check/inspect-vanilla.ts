import { excerpt } from "../errors/error.ts";
import { isKnownProperty } from "../keys/properties.ts";
import type { At } from "../errors/place.ts";
import { toCamelCase } from "../text/case.ts";
import type { Inspector, Problem } from "./subject.ts";

/** What vanilla-extract's own functions hand to the adapter. */
export interface VanillaBlock {
  readonly type: string;
  readonly selector?: string;
  readonly name?: string;
  readonly rule?: unknown;
}

interface Context {
  readonly inspector: Inspector;
  readonly selector: string;
  readonly descriptorOf: string | undefined;
  readonly guard: string;
  readonly depth: number;
}

/** The emitter refuses what lies deeper. */
const DEEPEST = 64;

function isRule(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function inspectValue(property: string, given: unknown, context: Context, at: At): void {
  if (given === undefined || given === null || isRule(given)) return;
  const { inspector, descriptorOf, guard } = context;
  const keepsNumber = typeof given === "number" && !descriptorOf && !property.startsWith("--");
  const value = Array.isArray(given)
    ? given.filter((one) => one !== undefined && one !== null && typeof one !== "object").map(String)
    : keepsNumber
      ? given
      : String(given);
  inspector.inspect({ type: "declaration", property, value, descriptorOf, guard, at });
}

function inspectSelector(key: string, rule: unknown, context: Context, at: At): void {
  const { inspector, selector: outer } = context;
  const text = outer.includes(",") ? key : key.replaceAll("&", () => outer);
  inspector.inspect({ type: "selector", text, outer, at });
  inspectRule(rule, { ...context, selector: text, depth: context.depth + 1 }, at);
}

function inspectAtRules(
  name: string,
  rules: Readonly<Record<string, unknown>>,
  context: Context,
  up: At,
): void {
  const depth = context.depth + 1;
  if (name === "@starting-style") return inspectRule(rules, { ...context, depth }, up);
  for (const prelude in rules) {
    const at = { up, key: prelude };
    context.inspector.inspect({ type: "at-rule", name, prelude, at });
    const guard = name === "@supports" ? `${context.guard} ${prelude}` : context.guard;
    inspectRule(rules[prelude], { ...context, guard, depth }, at);
  }
}

function notAVariable(name: string): Problem {
  return {
    code: "js-value",
    reason: `\`${excerpt(name)}\` is not a variable, so browsers drop its value.`,
    fix: "As a theme's contract, pass what createThemeContract() returns, and not its argument. Elsewhere, use createVar() or `--name`.",
  };
}

function inspectRule(rule: unknown, context: Context, up: At): void {
  if (!isRule(rule) || context.depth > DEEPEST) return;
  for (const key in rule) {
    // A getter may name a class that does not exist yet.
    if (key === "selectors" && Object.getOwnPropertyDescriptor(rule, key)?.get) continue;
    const value = rule[key];
    const at = { up, key };
    if (!isRule(value)) inspectValue(key, value, context, at);
    else if (key[0] === ":") inspectSelector(`&${key}`, value, context, at);
    else if (key[0] === "@") inspectAtRules(key, value, context, at);
    else if (key === "selectors") {
      for (const inner in value) inspectSelector(inner, value[inner], context, { up: at, key: inner });
    } else if (key === "vars") {
      for (const inner in value) {
        const name = inner.startsWith("var(") ? inner.slice(4, -1) : inner;
        // vanilla-extract prints any key of `vars`, and so real properties work there.
        if (name.startsWith("--") || isKnownProperty(toCamelCase(name)))
          inspectValue(name, value[inner], context, { up: at, key: inner });
        else context.inspector.warn({ up: at, key: inner }, notAVariable(name));
      }
    }
  }
}

/** Shows an inspector what a plain vanilla-extract call has made. */
export function inspectVanilla(
  { type, selector = "", name = "", rule }: VanillaBlock,
  inspector: Inspector,
  up?: At,
): void {
  if (!isRule(rule)) return;
  const atRule = { fontFace: "@font-face", property: "@property" }[type] ?? /^@[\w-]+/.exec(selector)?.[0];
  const outermost = type === "global" ? selector : "&";
  const context = { inspector, selector: outermost, descriptorOf: atRule, guard: "", depth: 0 };
  if (type === "keyframes") {
    for (const key in rule) inspectRule(rule[key], context, { up, key });
  } else if (type === "property") {
    const given = Object.entries(rule).filter(([, value]) => value !== undefined && value !== null);
    const descriptors = Object.fromEntries(given.map(([key, value]) => [key, String(value)]));
    inspector.inspect({ type: "at-rule", name: "@property", prelude: name, descriptors, at: undefined });
  } else {
    if (type === "global" && !atRule)
      inspector.inspect({ type: "selector", text: outermost, outer: "", at: undefined });
    inspectRule(rule, context, up);
  }
}
