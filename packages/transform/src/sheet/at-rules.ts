import { atRuleBodies, bareAtRules, innerAtRules } from "@menthol/additional-types/tables";
import { excerpt } from "../errors/error.ts";
import { AT_RULE_KINDS, parseAtRule } from "../keys/at-rules.ts";
import { type At, fail } from "../errors/place.ts";
import { offer } from "../errors/suggest.ts";
import { outline, scan, splitList, trim } from "../text/scanner.ts";
import { trimEnd } from "../text/trim-end.ts";

/** What an at-rule holds: other rules, frames, descriptors, or nothing at all. */
export type Body = "rules" | "frames" | "descriptors" | "none";

const BODIES = new Map<string, Body>(Object.entries(atRuleBodies));

export function isSheetAtRule(name: string): boolean {
  return BODIES.has(name);
}

/** A margin box of `@page`, or a block of `@font-feature-values`. */
export function isInnerAtRule(key: string): boolean {
  return innerAtRules.includes(key);
}

export function bodyOf(name: string, at: At): Body {
  const body = BODIES.get(name);
  if (body) return body;
  const fix =
    name === "@charset"
      ? "Leave it out: the output is UTF-8."
      : offer(name, [...BODIES.keys()], "Check its name.");
  return fail(at, `\`${excerpt(name)}\` is not an at-rule that Menthol can write.`, fix);
}

/** An at-rule's name and prelude, refused if they could end the rule. */
export function checkedPrelude(name: string, prelude: string, at: At): string {
  const source = trim(scan(prelude, at));
  const kind = AT_RULE_KINDS.find((known) => known === name);
  if (source.mask === "" && (kind === "@layer" || kind === "@starting-style")) return name;
  if (kind === "@container") return `${name} ${trimEnd(parseAtRule(kind, source.text, at).text)}`;
  if (kind)
    for (const part of kind === "@layer" ? splitList(source) : [source]) parseAtRule(kind, part.text, at);
  else if (/[;{]/.test(outline(source.mask))) {
    fail(at, `\`${excerpt(prelude)}\` would end its \`${name}\` rule.`, "Remove the `;` or `{`.");
  } else if (source.mask === "" && !bareAtRules.includes(name)) {
    fail(at, `\`${name}\` is incomplete.`, "Write what follows it in CSS, such as its name.");
  }
  return trimEnd(`${name} ${source.text}`);
}
