import { containerFeatures, mediaFeatures } from "@menthol/additional-types/grammar";
import { excerpt } from "../errors/error.ts";
import { type Feature, featuresIn } from "../keys/features.ts";
import { slipFor } from "../errors/suggest.ts";
import { toKebabCase } from "../text/case.ts";
import { scanned } from "./quick.ts";
import type { AtRuleSubject, Problem } from "./subject.ts";
import { plainSyntax } from "./syntaxes.ts";
import { judgeValue } from "./values.ts";

/** Browsers still take these, which the drafts have dropped or keep elsewhere. */
const ALSO_TAKEN: Readonly<Record<string, string>> = {
  "display-mode": "window-controls-overlay | tabbed | borderless | unframed",
  "prefers-color-scheme": "no-preference",
  "prefers-contrast": "high | low | forced",
};
const SCROLL_STATES = /^(?:scrollable|scrolled|snapped|stuck|fallback)$/;

function invalid(reason: string, fix: string, culprit?: string): Problem {
  return { code: "invalid-query", reason, fix, culprit };
}

function judgeFeature(
  { name: written, values, isRange, inFunction }: Feature,
  atRule: string,
): Problem | undefined {
  const table = atRule === "@media" ? mediaFeatures : containerFeatures;
  const names = Object.keys(table)
    .filter((one) => SCROLL_STATES.test(one) === (inFunction && atRule !== "@media"))
    .flatMap((one) => (table[one]!.isRange ? [one, `min-${one}`, `max-${one}`] : one));
  const name = written.toLowerCase();
  if (/^-|^(?:min|max)--|device-pixel-ratio$/.test(name)) return undefined;
  const never = (cause: string, fix: string): Problem =>
    invalid(`${cause}, so this query never matches.`, fix, written);
  if (!names.includes(name)) {
    const meant = slipFor(toKebabCase(written), names) ?? slipFor(name, names);
    if (meant) return never(`there is no feature \`${excerpt(written)}\``, `Did you mean \`${meant}\`?`);
    const plain = name.replace(/^(?:min|max)-/, "");
    const other = atRule === "@media" ? containerFeatures : mediaFeatures;
    // Any other name may be newer than the tables.
    if (!Object.hasOwn(other, plain) && !Object.hasOwn(table, plain)) return undefined;
    return never(
      `\`${name}\` is not a feature of \`${atRule}\` here`,
      `It takes ${names
        .filter((one) => !/^(?:m..-|-)/.test(one))
        .slice(0, 6)
        .join(", ")} and the like.`,
    );
  }
  const plain = Object.hasOwn(table, name) ? name : name.slice("min-".length);
  if (plain !== name && (isRange || values.length === 0))
    return never(
      `\`${name}\` takes a colon and a value`,
      `Write \`(${name}: VALUE)\`, or compare \`${plain}\` itself.`,
    );
  if (isRange && !table[plain]!.isRange)
    return never(`\`${name}\` cannot be compared`, `Write \`(${name}: VALUE)\`.`);
  const text = table[plain]!.syntax.replace("<mq-boolean>", "<integer [0,1]>");
  const syntax = { ...plainSyntax(name, [text, ALSO_TAKEN[plain] ?? []].flat().join(" | ")), text };
  const problem = values.map((value) => judgeValue(value, syntax, "this query never matches")).find(Boolean);
  return problem && invalid(problem.reason, problem.fix, problem.culprit);
}

/** What keeps a media or container query from ever matching. */
export function judgeQuery({ name, prelude }: AtRuleSubject): Problem | undefined {
  const source = /\\[09]/.test(prelude) ? undefined : scanned(prelude);
  return (source ? featuresIn(source, name === "@container") : [])
    .map((feature) => {
      if (!("reason" in feature)) return judgeFeature(feature, name);
      // A container query may read variables.
      const isAllowed = name === "@container" && feature.isVariable;
      return isAllowed ? undefined : invalid(`this query never matches: ${feature.reason}.`, feature.fix);
    })
    .find(Boolean);
}
