import { excerpt } from "../errors/error.ts";
import { checkDepth } from "../errors/limits.ts";
import { type At, fail } from "../errors/place.ts";

/**
 * CSS text beside a mask of the same length, in which only syntax shows. The insides of strings and of
 * `url()`, escapes and non-ASCII characters are `_` there, and comments are `\v`, which `\s` matches.
 * So a search of the mask never finds what is opaque, and its indexes hold for the text.
 */
export interface Scanned {
  readonly text: string;
  readonly mask: string;
}

/** Why a text cannot be scanned. */
export interface Flaw {
  readonly reason: string;
  readonly fix: string;
  /** Whether all that is wrong is a `var()`, which some places allow. */
  readonly isVariable?: boolean;
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
// eslint-disable-next-line no-control-regex -- control characters have to be found
const NOTABLE = /["'\\()[\]{}]|\/\*|[\0-\x08\v\x0e-\x1f\x7f]|[\x80-\uffff]+/g;
const ESCAPE = /\\(?:[\da-f]{1,6}(?:\r\n|[ \t\r\n\f])?|[^\r\n\f])/iy;
const NAME_CHARACTER = /[\w\-#@\x80-\uffff]/;

function isOpener(character: string): boolean {
  return character === "(" || character === "[" || character === "{";
}

function isCloser(character: string): boolean {
  return character === ")" || character === "]" || character === "}";
}

function escapeEnd(text: string, start: number): number {
  ESCAPE.lastIndex = start;
  return ESCAPE.test(text) ? ESCAPE.lastIndex : -1;
}

function stringEnd(text: string, start: number): number {
  for (let i = start + 1; i < text.length; i++) {
    const character = text[i]!;
    if (character === text[start]) return i + 1;
    if ("\r\n\f".includes(character)) return -1;
    // A backslash also lets a string go on in the next line.
    if (character === "\\")
      i = Math.max(escapeEnd(text, i) - 1, text.startsWith("\r\n", i + 1) ? i + 2 : i + 1);
  }
  return -1;
}

function spaceEnd(text: string, start: number): number {
  let i = start;
  while (i < text.length && " \t\r\n\f".includes(text[i]!)) i++;
  return i;
}

/** https://drafts.csswg.org/css-syntax/#consume-url-token */
function bareUrlEnd(text: string, start: number): number {
  let i = spaceEnd(text, start);
  while (i >= 0 && i < text.length && text[i]! > " " && !"\"'()\x7f".includes(text[i]!)) {
    i = text[i] === "\\" ? escapeEnd(text, i) : i + 1;
  }
  if (i < 0) return -1;
  i = spaceEnd(text, i);
  return text[i] === ")" ? i + 1 : -1;
}

function opensBareUrl(text: string, bracket: number, lastEscapeEnd: number): boolean {
  // `<!--` is a token of its own, unless its `<` is escaped.
  const followsOpener = text.endsWith("<!--", bracket - 3) && lastEscapeEnd !== bracket - "!--url".length;
  return (
    bracket >= 3 &&
    text.slice(bracket - 3, bracket).toLowerCase() === "url" &&
    (!NAME_CHARACTER.test(text[bracket - 4] ?? "") || followsOpener) &&
    !/["']/.test(text[spaceEnd(text, bracket + 1)] ?? "")
  );
}

function endsName(text: string, from: number, end: number): boolean {
  let i = end;
  while (i > from && NAME_CHARACTER.test(text[i - 1]!)) i--;
  return i === from;
}

/** Like `scan`, for callers to whom broken CSS may be plain text. */
export function tryScan(text: string, at: At): Scanned | Flaw {
  const closers: string[] = [];
  let mask = "";
  let lastEscapeEnd = -1;
  const cover = (start: number, end: number, filler: string): void => {
    mask += text.slice(mask.length, start) + filler.repeat(end - start);
  };

  NOTABLE.lastIndex = 0;
  for (let match; (match = NOTABLE.exec(text));) {
    const { 0: found, index: start } = match;
    let end = start + found.length;
    if (found === '"' || found === "'") {
      end = stringEnd(text, start);
      if (end < 0)
        return {
          reason: "has a string that is not closed",
          fix: `Add the closing ${found}, on the same line.`,
        };
      cover(start + 1, end - 1, "_");
    } else if (found === "\\") {
      end = lastEscapeEnd = escapeEnd(text, start);
      if (end < 0) return { reason: "has a backslash that escapes nothing", fix: "Remove it, or double it." };
      cover(start, end, "_");
    } else if (found === "/*") {
      end = text.indexOf("*/", end) + 2;
      if (end === 1) return { reason: "has a comment that is not closed", fix: "Add `*/`." };
      cover(start, end, "\v");
    } else if (found === "(" && lastEscapeEnd >= 0 && endsName(text, lastEscapeEnd, start)) {
      // It could spell `url`, inside which quotes and comments are read differently.
      return { reason: "has an escape in a function's name", fix: "Spell the name out." };
    } else if (found === "(" && opensBareUrl(text, start, lastEscapeEnd)) {
      end = bareUrlEnd(text, end);
      if (end < 0) {
        return {
          reason: "has a broken `url()`",
          fix: "Close it, and quote an address that holds spaces, quotes or brackets.",
        };
      }
      cover(start + 1, end - 1, "_");
    } else if (isOpener(found)) {
      checkDepth(closers.push(CLOSERS[found]!), at);
    } else if (isCloser(found)) {
      if (closers.pop() !== found)
        return {
          reason: `has a \`${found}\` that closes nothing`,
          fix: "Remove it, or add its opening bracket.",
        };
    } else if (found < "\x80") {
      return { reason: "has a control character", fix: "Remove it, or double the backslash that made it." };
    } else {
      cover(start, end, "_");
    }
    NOTABLE.lastIndex = end;
  }
  if (closers.length > 0)
    return { reason: "leaves a bracket open", fix: `Add the missing \`${closers.at(-1)}\`.` };
  return { text, mask: mask + text.slice(mask.length) };
}

/** Masks CSS text, and refuses it unless every string, comment and bracket is closed. */
export function scan(text: string, at: At): Scanned {
  const result = tryScan(text, at);
  return "mask" in result ? result : fail(at, `\`${excerpt(text)}\` ${result.reason}.`, result.fix);
}

export function slice({ text, mask }: Scanned, start: number, end?: number): Scanned {
  return { text: text.slice(start, end), mask: mask.slice(start, end) };
}

/** Drops white space and comments from both ends. */
export function trim(source: Scanned): Scanned {
  const end = source.mask.trimEnd().length;
  return slice(source, Math.min(end, source.mask.length - source.mask.trimStart().length), end);
}

export function replaceComments(source: Scanned, replacement: "" | " "): Scanned {
  if (!source.mask.includes("\v")) return source;
  const text = replaceSyntax(source, /\v+/g, () => replacement);
  return { text, mask: source.mask.replace(/\v+/g, replacement) };
}

/** Replaces each match of the global `pattern` in the mask. `replacer` gets the text that the match covers. */
export function replaceSyntax(source: Scanned, pattern: RegExp, replacer: (text: string) => string): string {
  let result = "";
  let done = 0;
  for (const { 0: found, index } of source.mask.matchAll(pattern)) {
    result += source.text.slice(done, index) + replacer(source.text.slice(index, index + found.length));
    done = index + found.length;
  }
  return result + source.text.slice(done);
}

/** The index of the bracket that closes the one at `open`. */
export function closingIndex(mask: string, open: number): number {
  for (let i = open, depth = 0; i < mask.length; i++) {
    const character = mask[i]!;
    if (isOpener(character)) depth++;
    else if (isCloser(character) && --depth === 0) return i;
  }
  return mask.length;
}

/** The mask with the insides of brackets hidden too. */
export function outline(mask: string): string {
  let result = "";
  for (let i = mask.search(/[([{]/); i >= 0 && i < mask.length; i++) {
    if (!isOpener(mask[i]!)) continue;
    const close = closingIndex(mask, i);
    result += mask.slice(result.length, i + 1) + "_".repeat(close - i - 1);
    i = close;
  }
  return result + mask.slice(result.length);
}

/** Splits at the commas outside all brackets, and trims the parts. */
export function splitList(source: Scanned): Scanned[] {
  if (!source.mask.includes(",")) return [trim(source)];
  let start = 0;
  return outline(source.mask)
    .split(",")
    .map(({ length }) => trim(slice(source, start, (start += length + 1) - 1)));
}

/** Splits into words, strings, bracketed groups and function calls; any other character stands alone. */
export function splitTerms(source: Scanned): Scanned[] {
  const terms = outline(source.mask).matchAll(/[$@]?(?:[\w-]+(?:\(_*\))?|\(_*\))|"_*"|'_*'|\S/g);
  return Array.from(terms, ({ 0: found, index }) => slice(source, index, index + found.length));
}
