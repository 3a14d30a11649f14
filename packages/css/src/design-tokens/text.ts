// Text from a token file is data: none of it may end a declaration, or be read as `$name`, `@name` or `!`.
import { type At, excerpt, fail, replaceSyntax, splitList, trim, tryScan } from "@menthol/transform/syntax";
import { ALIAS_IN_MASK, wholeAlias } from "../theme/alias-syntax.ts";
import type { References } from "./references.ts";

const IDENTIFIER = /^-?[A-Za-z_][\w-]*$/;
const RESERVED = /^(?:inherit|initial|unset|revert|revert-layer|default)$/i;

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/\p{Cc}/gu, (control) => `\\${control.charCodeAt(0).toString(16)} `)}"`;
}

/** `text` if it is a CSS value with nothing special in it but aliases. */
export function asCss(text: string, references: References, at: At): string | undefined {
  const scanned = tryScan(text, at);
  for (const { 0: found, index } of text.matchAll(ALIAS_IN_MASK)) {
    if (!("mask" in scanned) || scanned.mask[index] === "{" || !references.token(wholeAlias(found))) continue;
    fail(
      at,
      `the alias \`${excerpt(found)}\` is inside a string or \`url()\`, where CSS cannot fill it in.`,
      "Write the whole text out.",
    );
  }
  if (!("mask" in scanned) || /[$@!;{}]/.test(scanned.mask.replace(/\{[^{};:]+\}/g, ""))) return undefined;
  return replaceSyntax(trim(scanned), ALIAS_IN_MASK, (alias) => references.alias(alias.slice(1, -1)));
}

export function cssText(text: string, references: References, at: At): string {
  return (
    asCss(text, references, at) ||
    fail(
      at,
      `\`${excerpt(text)}\` is not a CSS value.`,
      'Correct it. If it is plain text, give the token `"$type": "string"`.',
    )
  );
}

/** The format has one name in a text, but many files put a whole CSS list there. */
export function fontNames(text: string, alone: boolean, references: References, at: At): string {
  if (text.trim() === "") fail(at, "the name of the font is empty.", "Name a font.");
  const scanned = tryScan(text, at);
  if (!("mask" in scanned)) return quote(text);
  const names = splitList(scanned).filter(({ mask }) => mask !== "");
  const written = names.map(({ text: name, mask }) => {
    if (/^(?:"_*"|'_*'|\{[^{}]+\}|var\(.*\))$/.test(mask)) return asCss(name, references, at) ?? quote(name);
    // A generic family such as `serif` only works without quotes.
    return IDENTIFIER.test(name) && ((alone && names.length === 1) || !RESERVED.test(name))
      ? name
      : quote(name);
  });
  return written.join(", ") || quote(text);
}

/** The paths of what may be aliases in a text. */
export function aliasesIn(text: string): string[] {
  return Array.from(text.matchAll(ALIAS_IN_MASK), ([found]) => found.slice(1, -1));
}
