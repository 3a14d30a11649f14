import { excerpt } from "../errors/error.ts";
import { variableName } from "../keys/properties.ts";
import type { Tokens } from "../model/lexicon.ts";
import { type At, fail } from "../errors/place.ts";
import { joinPieces } from "../text/join.ts";
import { closingIndex, type Scanned, slice, trim } from "../text/scanner.ts";
import { negate } from "./numbers.ts";

/** `@name` in a value. */
export interface Reference {
  readonly name: string;
  readonly negated: boolean;
  readonly inFunction: boolean;
}

/** Finished text, with gaps where other properties' values go. With no gap, it is one piece. */
export type Template = (string | Reference)[];

const SIGIL = /[$@]((?:--?)?\w(?:[\w-]*\w)?)?|[()]/g;
/** What follows `$gray` in the name of a token in a group: `$gray.100`. */
const TOKEN_PATH = /^(?:\.\w(?:[\w-]*\w)?)*/;
const BARE_VARIABLE = /^var\([^,()]*\)$/;

/** A `-` negates where it starts a term. Anything else that touches the sigil would merge with the result. */
function isNegated({ text, mask }: Scanned, start: number, end: number, at: At): boolean {
  const negated = mask[start - 1] === "-";
  const before = mask[start - (negated ? 2 : 1)] ?? "";
  const touching = /[\w#.@]/.test(before) || (negated && /[-%)]/.test(before));
  if (touching || /^(?:%|\.[A-Za-z])/.test(mask.slice(end, end + 2))) {
    fail(
      at,
      `in \`${excerpt(text)}\`, \`${excerpt(text.slice(start, end))}\` touches the text beside it, but it can only stand for a whole term.`,
      "Put spaces around it. To give a number a unit, multiply in calc().",
    );
  }
  return negated;
}

function expand(
  source: Scanned,
  template: Template,
  nested: boolean,
  lenient: boolean,
  tokens: Tokens | undefined,
  at: At,
): void {
  const { text, mask } = source;
  const sigils = new RegExp(SIGIL);
  let done = 0;
  let depth = nested ? 1 : 0;
  for (let match; (match = sigils.exec(mask));) {
    const { 0: found, 1: masked, index: start } = match;
    if (found === "(" || found === ")") {
      depth += found === "(" ? 1 : -1;
      continue;
    }
    if (masked === undefined || (found[0] === "$" && masked.startsWith("-"))) {
      if (lenient) continue;
      const meaning = found[0] === "$" ? "a variable, as in `$gap`" : "a property, as in `@width`";
      fail(
        at,
        `\`${excerpt(text)}\` has a \`${found[0]}\` with no name after it.`,
        `Name ${meaning}, or put the text in quotes.`,
      );
    }

    let end = start + found.length;
    let token: string | undefined;
    if (tokens && found[0] === "$") {
      const pathEnd = end + TOKEN_PATH.exec(mask.slice(end))![0].length;
      token = tokens(text.slice(start + 1, pathEnd));
      if (token !== undefined) end = pathEnd;
    }
    const negated = isNegated(source, start, end, at);
    const name = text.slice(start + 1, end);
    template.push(text.slice(done, negated ? start - 1 : start));
    if (found[0] === "@") {
      if (mask[end] === "(")
        fail(at, `\`@${excerpt(name)}\` takes no fallback.`, "Remove the brackets after it.");
      template.push({ name, negated, inFunction: depth > 0 });
    } else if (token !== undefined && !BARE_VARIABLE.test(token)) {
      // A constant always has its value, and so no use for a fallback.
      template.push(negated ? negate(token) : token);
      if (mask[end] === "(") end = closingIndex(mask, end) + 1;
    } else {
      template.push(negated ? "calc(-1 * " : "", token?.slice(0, -1) ?? `var(${variableName(name)}`);
      if (mask[end] === "(") {
        const close = closingIndex(mask, end);
        const fallback = trim(slice(source, end + 1, close));
        template.push(fallback.text ? ", " : ",");
        expand(fallback, template, true, lenient, tokens, at);
        end = close + 1;
      }
      template.push(negated ? "))" : ")");
    }
    sigils.lastIndex = done = end;
  }
  template.push(text.slice(done));
}

/** Spells out each `$name`, and marks each `@name`. A custom property may hold a stray sigil, if `lenient`. */
export function expandVariables(source: Scanned, lenient: boolean, at: At, tokens?: Tokens): Template {
  const template: Template = [];
  expand(source, template, false, lenient, tokens, at);
  return template.every((piece) => typeof piece === "string") ? [joinPieces(template)] : template;
}
