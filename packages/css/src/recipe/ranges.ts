import { type AtRule, describe, joinAtRules, type Lexicon, parseAtRule } from "@menthol/transform/rules";
import { type At, excerpt, fail, type Place } from "@menthol/transform/syntax";
import type { Written } from "../entries.ts";
import { type Media, outcomesOf } from "./media-outcomes.ts";

/** The devices on which the same responsive conditions hold. Every device is in exactly one range. */
export interface Range {
  /** The conditions that hold, the last written first. */
  readonly conditions: string[];
  readonly query: string;
}

/** Each range is a copy of the recipe's CSS. */
const MOST_RANGES = 32;

function media(query: string, at: At): Media {
  return parseAtRule("@media", query, at) as Media;
}

function readCondition(name: string, { value, at }: Written, lexicon: Lexicon | undefined): Media {
  if (name === "base")
    fail(at, "`base` is the choice where no condition holds.", "Give this condition another name.");
  const fix = 'Write a media query, such as "(min-width: 768px)".';
  if (typeof value !== "string") fail(at, `${describe(value)} is not a media query.`, fix);
  const named = lexicon?.conditions.get(value);
  if (named?.length === 1 && named[0]!.type === "at-rule" && named[0]!.kind === "@media") return named[0]!;
  const query = value.replace(/^\s*@media\b/, "").trim();
  if (/^[@_]|&/.test(query)) fail(at, `\`${excerpt(value)}\` is not a media query.`, fix);
  return media(query, at);
}

function negations({ queries }: Media, at: At): Media[] {
  return queries.map(({ type, terms }) => media(["not " + type, ...terms].join(" and "), at));
}

/** As few of the conditions as tell `outcome` from the others. */
function telling(outcome: readonly boolean[], outcomes: readonly (readonly boolean[])[]): number[] {
  let kept = [...outcome.keys()];
  for (const index of outcome.keys()) {
    const rest = kept.filter((other) => other !== index);
    if (outcomes.every((other) => other === outcome || rest.some((i) => other[i] !== outcome[i])))
      kept = rest;
  }
  return kept;
}

export function readRanges(
  entries: readonly [string, Written][],
  lexicon: Lexicon | undefined,
  at: Place,
): Range[] {
  const conditions = entries.map(([name, written]) => readCondition(name, written, lexicon));
  const outcomes = outcomesOf(conditions, MOST_RANGES);
  if (!outcomes) {
    fail(
      at,
      `these conditions combine in more than ${MOST_RANGES} ways, and each needs a copy of the recipe's CSS.`,
      "Use fewer, and write all widths in one unit.",
    );
  }
  return outcomes.map((outcome) => {
    const parts = telling(outcome, outcomes).flatMap((i) =>
      outcome[i] ? conditions[i]! : negations(conditions[i]!, at),
    );
    // Some device has this outcome, so its parts can match together.
    const joined = parts.reduce<AtRule>(
      (outer, inner) => joinAtRules(outer, inner, at) as AtRule,
      media("all", at),
    );
    return {
      conditions: entries.flatMap(([name], i) => (outcome[i] ? name : [])).reverse(),
      query: joined.text,
    };
  });
}
