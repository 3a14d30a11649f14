import { excerpt } from "../errors/error.ts";
import { checkGrownLength, checkGrowth } from "../errors/limits.ts";
import { memo } from "../text/memo.ts";
import { type At, fail } from "../errors/place.ts";
import { offer } from "../errors/suggest.ts";
import { replaceComments, scan, type Scanned, splitList, splitTerms } from "../text/scanner.ts";
import { isWord, joinTerms, parseCondition } from "./conditions.ts";
import { featuresIn } from "./features.ts";

/** One query of a list, with no `not` in front of its type. */
export interface MediaQuery {
  readonly only: boolean;
  readonly type: string;
  readonly terms: readonly string[];
}

// Every device is exactly one of these: https://drafts.csswg.org/mediaqueries-4/#media-types
const DEVICES = ["screen", "print"];
const RETIRED = ["tty", "tv", "projection", "handheld", "braille", "embossed", "aural", "speech"];

/** `not screen and (color)` is `print, screen and (not (color))`, a form that can be joined. */
function negate(type: string, terms: readonly string[]): MediaQuery[] {
  if (RETIRED.includes(type)) return [{ only: false, type: "all", terms: [] }];
  const others = DEVICES.filter((device) => type !== "all" && device !== type);
  const queries: MediaQuery[] = others.map((device) => ({ only: false, type: device, terms: [] }));
  if (terms.length === 0) return queries;
  const condition = terms.length === 1 ? terms[0] : `(${terms.join(" and ")})`;
  return [...queries, { only: false, type, terms: [`(not ${condition})`] }];
}

function parseQuery(query: Scanned, at: At): MediaQuery[] {
  const terms = splitTerms(query);
  if (terms.length === 0) fail(at, "this media query is empty.", "Remove the stray comma, or write a query.");
  const [negated, only] = [isWord(terms[0], "not"), isWord(terms[0], "only")];
  const [first, and, ...rest] = terms.slice(negated || only ? 1 : 0);
  if (!first || first.mask.includes("(") || (and && !isWord(and, "and")) || isWord(rest[1], "or")) {
    return [{ only: false, type: "all", terms: parseCondition(terms, at) }];
  }

  const type = first.text.toLowerCase();
  if (type !== "all" && !DEVICES.includes(type) && !RETIRED.includes(type)) {
    const otherwise = "Put a feature in parentheses, as in `(min-width: 40rem)`, or name a type.";
    fail(at, `\`${excerpt(first.text)}\` is not a media type.`, offer(type, ["all", ...DEVICES], otherwise));
  }
  const conditions = and ? parseCondition(rest, at) : [];
  return negated ? negate(type, conditions) : [{ only, type, terms: conditions }];
}

export function parseMedia(list: Scanned, at: At): MediaQuery[] {
  return splitList(list).flatMap((query) => parseQuery(query, at));
}

/** Refuses a media query list that a browser would read as `not all`. */
export const checkMediaQuery: (list: string, at: At) => void = memo((list, at) => {
  const source = replaceComments(scan(list, at), " ");
  const queries = splitList(source);
  // A browser skips an empty query, and keeps the others.
  const filled = queries.filter(({ mask }) => mask !== "");
  for (const feature of featuresIn(source, false))
    if ("reason" in feature) fail(at, `this media query is not valid: ${feature.reason}.`, feature.fix);
  for (const query of filled.length > 0 ? filled : queries) parseQuery(query, at);
  return true;
});

// A media type may only lead a query: `(color) and screen` is invalid.
function printQuery({ only, type, terms }: MediaQuery): string {
  const leading = only ? [`only ${type}`] : type !== "all" || terms.length === 0 ? [type] : [];
  return [...leading, ...terms].join(" and ");
}

/** The queries that match where one of `outer` and one of `inner` do, by their text. Empty if none can. */
export function joinMedia(
  outer: readonly MediaQuery[],
  inner: readonly MediaQuery[],
  at: At,
): Map<string, MediaQuery> {
  checkGrowth(outer.length * inner.length, "media queries", at);
  const joined = new Map<string, MediaQuery>();
  let length = 0;
  for (const a of outer) {
    for (const b of inner) {
      if (a.type !== b.type && a.type !== "all" && b.type !== "all") continue;
      const query = {
        only: a.only || b.only,
        type: a.type === "all" ? b.type : a.type,
        terms: joinTerms(a.terms, b.terms),
      };
      const text = printQuery(query);
      checkGrownLength((length += text.length), at);
      joined.set(text, query);
    }
  }
  return joined;
}
