import {
  globalsOf,
  inspecting,
  isInput,
  isPlainText,
  looksGenerated,
  parseAtRule,
  RawCss,
  writeClassRule,
} from "@menthol/transform/rules";
import type { FileScope } from "@vanilla-extract/css";
import { appendCss, registerClassName } from "@vanilla-extract/css/adapter";
import { appendGlobalRules } from "../append.ts";
import type { ClassRules } from "../class.ts";
import { canHold, type Media } from "./media-outcomes.ts";
import type { Range } from "./ranges.ts";

type Rule = Record<string, unknown>;

/** A class of a recipe, and the rules that it was given. */
export interface Original extends ClassRules {
  readonly identifier: string;
  readonly isBase: boolean;
}

/** The part of a rule that is under a conditional at-rule, or the part that is not. */
function partOf(rule: object, conditional: boolean): Rule {
  const part: Rule = {};
  const keep = (into: Rule, key: string, inner: Rule): void => {
    if (Object.keys(inner).length > 0) into[key] = inner;
  };
  for (const [key, value] of Object.entries(rule) as [string, unknown][]) {
    if (value === undefined) continue;
    if ((key === "@layer" || key === "selectors") && isInput(value)) {
      const map: Rule = {};
      for (const name in value) keep(map, name, partOf(value[name] as object, conditional));
      keep(part, key, map);
    } else if (key.startsWith(":")) keep(part, key, partOf(value as object, conditional));
    else if (key.startsWith("@") === conditional) part[key] = value;
  }
  return part;
}

/** The values of a rule are finished CSS: a `$`, `@` or `*` that is still in one has to stay. */
function asFinished(value: unknown): unknown {
  if (typeof value === "string") return isPlainText(value) ? value : new RawCss(value);
  if (Array.isArray(value)) return value.map(asFinished);
  if (!isInput(value)) return value;
  const rule = new Map<string, unknown>();
  for (const [written, inner] of Object.entries(value)) {
    // Spaces after a property's name keep it in its place, or apart from its earlier values.
    const key = isInput(inner) ? written : written.trimEnd();
    const earlier = rule.get(key);
    rule.delete(key);
    rule.set(key, earlier === undefined ? asFinished(inner) : [earlier, asFinished(inner)]);
  }
  return Object.fromEntries(rule);
}

function underQuery(style: Rule, query: string): Rule {
  if (Object.keys(style).length === 0) return style;
  // The checks have seen the original.
  const rule = inspecting(undefined, () =>
    writeClassRule([{ style: asFinished(style) as Rule, at: undefined }], {
      classes: { own: undefined, mayBeClass: looksGenerated },
      // The original has registered its inline keyframes and fonts, and holds their names.
      register: () => undefined,
      parentAtRules: { "@media": query },
    }),
  );
  // A style's own breakpoint often lies outside the range.
  const possible = Object.entries(rule["@media"] ?? {}).filter(([joined]) =>
    canHold(parseAtRule("@media", joined, undefined) as Media),
  );
  return { ...rule, "@media": Object.fromEntries(possible) };
}

/**
 * A module's rules share their at-rules, and so may move ahead of others, until a style lists two
 * conditions in the opposite order. This is such a pair of styles, with no declarations.
 */
function keepLaterRulesLater(file: FileScope): void {
  for (const order of [
    ["screen", "print"],
    ["print", "screen"],
  ]) {
    const rule = { "@media": Object.fromEntries(order.map((type) => [`${type} `, {}])) };
    appendCss({ type: "global", selector: ":not(*)", rule }, file);
  }
}

/**
 * Gives each class a copy for each range, which applies in that range alone. As among the originals,
 * all unconditional rules come first and the conditional ones after them.
 */
export function writeCopies(originals: readonly Original[], ranges: readonly Range[], file: FileScope): void {
  for (const { identifier } of originals)
    ranges.forEach((_, n) => registerClassName(`${identifier}-${n}`, file));
  for (const conditional of [false, true]) {
    keepLaterRulesLater(file);
    ranges.forEach(({ query }, n) => {
      for (const { identifier, rule, globals, isBase } of originals) {
        // The base is on the element anyway. Only its conditional rules have to override copies.
        if (isBase && !conditional) continue;
        let copy: Rule | undefined;
        const block = {
          type: "local" as const,
          selector: `${identifier}-${n}`,
          isInspected: true,
          // An original with a `selectors` getter can only be read once the module has run.
          get rule() {
            return (copy ??= underQuery(partOf(rule, conditional), query));
          },
        };
        appendCss(block, file);
        const copies = globalsOf(globals, block.selector).map((global) => ({
          ...global,
          rule: underQuery(partOf(global.rule, conditional), query),
        }));
        appendGlobalRules(copies, file, block.selector);
      }
    });
  }
}
