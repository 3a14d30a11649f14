import { excerpt } from "../errors/error.ts";
import type { Unit } from "../keys/properties.ts";
import type { Tokens } from "../model/lexicon.ts";
import { memo } from "../text/memo.ts";
import { type At, fail } from "../errors/place.ts";
import { outline, scan, type Scanned, slice, trim } from "../text/scanner.ts";
import { MAY_CALCULATE, type Slash, withCalc } from "./arithmetic.ts";
import { NUMBER, withUnit } from "./numbers.ts";
import { withQueriedNames } from "./style-queries.ts";
import { expandVariables, type Template } from "./variables.ts";

export interface ParsedText {
  readonly template: Template;
  readonly important: boolean;
}

// One level of plain functions, as in `rgb(0 0 0)` and `var(--ink)`, covers most values that have any.
// It lets through no `url()`, no `style()`, and nothing that `MAY_CALCULATE` matches.
const PLAIN =
  /^(?! |.*- )[\w #%.,-]*(?:\((?<![l-]\(|style\(|(?<![\w-])-[a-z]+\()[\w #%.,-]*\)[\w #%.,-]*){0,8}(?<=\S)$/i;

const LONE_NAME = /^[$@]\w(?:[\w-]*\w)?$/;

/** Whether a value is finished as it stands, and so can skip the scanner. */
export function isPlainText(text: string): boolean {
  return PLAIN.test(text);
}

/** Takes a pasted semicolon and a final `!` off a value. */
export function splitEnding(source: Scanned): { body: Scanned; important: boolean } {
  let end = source.mask.length;
  while (end > 0 && /[\s;]/.test(source.mask[end - 1]!)) end--;
  const bang = source.mask.lastIndexOf("!", end);
  const important = bang >= 0 && /^\s*(?:important)?$/i.test(source.mask.slice(bang + 1, end));
  return { body: trim(slice(source, 0, important ? bang : end)), important };
}

/** PostCSS takes `\/*` for the start of a comment, and `\2f *` means the same. */
function withoutFalseComments(source: Scanned, at: At): Scanned {
  if (!source.text.includes("\\/*")) return source;
  const respell = (found: string, index: number): string =>
    source.mask[index + 2] === "*" ? "\\2f *" : found;
  return scan(source.text.replace(/\\\/\*/g, respell), at);
}

/** Refuses a value that could leave its declaration. */
export function checkValue(source: Scanned, custom: boolean, at: At): ReturnType<typeof splitEnding> {
  const { body, important } = splitEnding(withoutFalseComments(source, at));
  const problem = (reason: string, fix: string): never =>
    fail(at, `\`${excerpt(source.text)}\` ${reason}.`, fix);
  if (body.mask === "" && !custom) {
    fail(at, "the value is empty.", "Write a value, or `undefined` to leave the declaration out.");
  }
  if (/[;{]/.test(body.mask) && (custom ? /;/ : /[;{]/).test(outline(body.mask))) {
    problem("would end its declaration", "Give each property a key of its own, and put text in quotes.");
  }
  if (body.mask.includes("!"))
    problem("has a `!` that is not at its end", "End the value with `!` to make it important.");
  return { body, important };
}

/** Spells out what has one meaning, and is not CSS as it stands. */
function mended(source: Scanned, slash: Slash | undefined, tokens: Tokens | undefined, at: At): Scanned {
  let result = source;
  if (/style\(/i.test(result.mask)) result = scan(withQueriedNames(result, tokens), at);
  if (!MAY_CALCULATE.test(result.mask)) return result;
  // The text of `--name` may be half of a calculation, or meant for a script.
  const text = withCalc(result, slash ?? (/[$@]\w/.test(result.mask) ? "separates" : undefined));
  return text === result.text ? result : scan(text, at);
}

export function parseScanned(
  source: Scanned,
  unit: Unit,
  custom: boolean,
  at: At,
  tokens?: Tokens,
  slash?: Slash,
): ParsedText {
  const { body: written, important } = checkValue(source, custom, at);
  const body = mended(written, slash, tokens, at);
  // An empty custom property is a value: it switches `var()` off without falling back.
  if (body.mask === "") return { template: [important || source.text === "" ? "" : " "], important };
  if (important && NUMBER.test(body.mask)) return { template: [withUnit(body.text, unit, at)], important };
  return {
    template: /[$@]/.test(body.mask) ? expandVariables(body, custom, at, tokens) : [body.text],
    important,
  };
}

const parseLoneName = memo((text, at) => parseScanned(scan(text, at), "none", false, at));

export function parseText(
  text: string,
  unit: Unit,
  custom: boolean,
  at: At,
  tokens?: Tokens,
  slash?: Slash,
): ParsedText {
  // Most values are a lone name, or plain text that may be important.
  if (!tokens && LONE_NAME.test(text)) return parseLoneName(text, at);
  const ending = text.endsWith("!") ? "!" : text.endsWith(" !important") ? " !important" : "";
  const body = text.slice(0, text.length - ending.length);
  const important = ending !== "";
  if (isPlainText(body) && !(important && NUMBER.test(body))) return { template: [body], important };
  return parseScanned(scan(text, at), unit, custom, at, tokens, slash);
}
