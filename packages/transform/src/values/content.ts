import { contentKeywords, cssWideKeywords } from "@menthol/additional-types/tables";
import type { Tokens } from "../model/lexicon.ts";
import type { At } from "../errors/place.ts";
import { quote } from "../text/quote.ts";
import { type Scanned, splitTerms, tryScan } from "../text/scanner.ts";
import { type ParsedText, parseScanned, parseText, splitEnding } from "./text.ts";

const KEYWORDS = new Set([...cssWideKeywords, ...contentKeywords]);
const FUNCTION = /^[A-Za-z-]+\(/;
/** Text does not start like this, so a flaw after it is a mistake and not punctuation. */
const KNOWN_FUNCTION =
  /^(?:attr|counters?|url|var|image-set|(?:repeating-)?(?:linear|radial|conic)-gradient)\(/;
const VARIABLE = /^\$[A-Za-z]/;

/**
 * The value as code, or nothing if it is bare text. One that is `finished` has no `$` or `@` of ours, and is code
 * if it opens as code, since it may be `raw()` or come from vanilla-extract's own functions.
 */
function asCode(text: string, finished: boolean, at: At): Scanned | undefined {
  if (!/["']|^[$A-Za-z-]/.test(text) || (!/["'(]/.test(text) && /[[{]/.test(text))) return undefined;
  const source = tryScan(text, at);
  if (!("mask" in source)) return undefined;

  const terms = splitTerms(splitEnding(source).body).map(({ mask }) => mask);
  const [first = ""] = terms;
  const quoted = terms.some((term) => /["']/.test(term));
  const opensAsCode = quoted || KEYWORDS.has(first) || FUNCTION.test(first);
  if (finished) return opensAsCode ? source : undefined;
  const isCode = (term: string): boolean =>
    /^["'/]|^[$@]\w/.test(term) || FUNCTION.test(term) || KEYWORDS.has(quoted ? term.toLowerCase() : term);
  return (opensAsCode || (terms.length === 1 && VARIABLE.test(first))) && terms.every(isCode)
    ? source
    : undefined;
}

export function parseContent(text: string, at: At, tokens?: Tokens): ParsedText {
  if (KNOWN_FUNCTION.test(text)) return parseText(text, "none", false, at, tokens);
  const code = asCode(text, false, at);
  return code ? parseScanned(code, "none", false, at, tokens) : { template: [quote(text)], important: false };
}

/** Quotes a finished `content` value that is plain text, such as `it's`. Its CSS escapes keep their meaning. */
export function quoteContent(text: string): string {
  return asCode(text, true, undefined) ? text : quote(text);
}
