import type { Tokens } from "../lexicon.ts";
import type { At } from "../place.ts";
import { quote } from "../text/quote.ts";
import { splitTerms, tryScan } from "../text/scanner.ts";
import { type ParsedText, parseScanned, parseText, splitEnding } from "./text.ts";

const KEYWORD = /^(?:none|normal|inherit|initial|unset|revert|revert-layer|(?:no-)?(?:open|close)-quote)$/;
const FUNCTION = /^[A-Za-z-]+\(/;
/** Text does not start like this, so a flaw after it is a mistake and not punctuation. */
const KNOWN_FUNCTION =
  /^(?:attr|counters?|url|var|image-set|(?:repeating-)?(?:linear|radial|conic)-gradient)\(/;
const VARIABLE = /^\$[A-Za-z]/;

/** `undefined` for bare text. */
function parseCode(text: string, at: At, tokens?: Tokens): ParsedText | undefined {
  if (KNOWN_FUNCTION.test(text)) return parseText(text, "none", false, at, tokens);
  if (!/["']|^[$A-Za-z-]/.test(text) || (!/["'(]/.test(text) && /[[{]/.test(text))) return undefined;
  const source = tryScan(text, at);
  if (!("mask" in source)) return undefined;

  const terms = splitTerms(splitEnding(source).body).map(({ mask }) => mask);
  const [first = ""] = terms;
  const quoted = terms.some((term) => /["']/.test(term));
  const opensAsCode =
    quoted || KEYWORD.test(first) || FUNCTION.test(first) || (terms.length === 1 && VARIABLE.test(first));
  const isCode = (term: string): boolean =>
    /^["'/]|^[$@]\w/.test(term) || FUNCTION.test(term) || KEYWORD.test(quoted ? term.toLowerCase() : term);
  return opensAsCode && terms.every(isCode) ? parseScanned(source, "none", false, at, tokens) : undefined;
}

export function parseContent(text: string, at: At, tokens?: Tokens): ParsedText {
  return parseCode(text, at, tokens) ?? { template: [quote(text)], important: false };
}
