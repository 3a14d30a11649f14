import { excerpt } from "../errors/error.ts";
import { closingIndex, type Scanned } from "../text/scanner.ts";
import type { Problem } from "./subject.ts";
import { isUnit } from "./units.ts";

/** Without a match here, no function of this file finds anything. */
export const MAY_BE_SLIP: RegExp = /undefined|null|NaN|Infinity|\[object |\)[\w%.]|var\((?<=[\w#.-]var\()/;

const WORD = /(?<![\w-])-?(undefined|null|NaN|Infinity)([a-z%]*)(?![\w(-])|(?<=[\w-]-)(undefined)(?![\w-])/g;
const IN_ADDRESS = /(?<![^/("'])undefined(?![^/.)"'])/;

/** What JavaScript puts into a text in place of a value that is missing, or that is no text. */
export function findLeftover({ text, mask }: Scanned): Problem | undefined {
  const object = /\[object \w+\]/.exec(text)?.[0];
  if (object) {
    const fix = "Interpolate one of its values. Is the last key of a token missing?";
    return { code: "js-value", reason: `an object has become the text \`${object}\`.`, fix };
  }
  const inMask = [...mask.matchAll(WORD)].find(({ 1: word, 2: unit = "" }) =>
    // `calc(Infinity * 1px)` is CSS.
    unit === "" ? word !== "Infinity" || !mask.includes("(") : isUnit(unit),
  );
  const word = inMask?.[1] ?? inMask?.[3] ?? (/url\(/i.test(mask) ? IN_ADDRESS.exec(text)?.[0] : undefined);
  if (word === undefined) return undefined;
  return {
    code: "js-value",
    reason: `\`${excerpt(text)}\` holds JavaScript's \`${word}\`.`,
    fix: /^[NI]/.test(word) ? "Check the arithmetic that made it." : "Check what is interpolated there.",
  };
}

/** `rest` follows a `var()` with no space. Minified CSS has `var(--a)solid` and `var(--a)20%`, which are fine. */
function gluedSuffix(rest: string): [suffix: string, fix: string] | undefined {
  const [suffix = ""] = /^(?:%|[\w.]+%?)/.exec(rest) ?? [];
  // `var(--angle)in oklab`.
  if (isUnit(suffix) && !/^in [a-z]/i.test(rest))
    return [suffix, `Give the variable its unit where it is set, or write calc(var(…) * 1${suffix}).`];
  if (!/^[\da-f]{2}$/i.test(suffix)) return undefined;
  const share = Math.round(Number.parseInt(suffix, 16) / 2.55);
  return [suffix, `For a see-through colour, write color-mix(in srgb, var(…) ${share}%, transparent).`];
}

/** A browser puts in a variable's tokens and not its text, so nothing can be added to either end. */
export function findGluedVariable({ text, mask }: Scanned): Problem | undefined {
  for (const { index } of mask.matchAll(/var\((?=--)/g)) {
    const end = closingIndex(mask, index + 3) + 1;
    const variable = text.slice(index, end);
    const prefix = /[\w#.-]/.test(mask[index - 1] ?? "") ? text[index - 1]! : "";
    // A percentage ends its token, and `--my-var(--x)` calls a function.
    if (prefix && !/(?<![\w-])--[\w-]{0,64}$/.test(mask.slice(Math.max(0, index - 66), index))) {
      return {
        code: "glued-text",
        reason: `\`${prefix}\` stands directly before a variable, and a browser does not join the two.`,
        fix:
          prefix === "-" ? "Write calc(-1 * var(…))." : "Put the whole term in the variable, or add a space.",
        culprit: variable,
      };
    }
    const [suffix, fix] = gluedSuffix(mask.slice(end, end + 16)) ?? [];
    if (suffix === undefined) continue;
    const reason = `\`${suffix}\` directly follows a variable, and a browser does not join the two.`;
    return { code: "glued-text", reason, fix: fix!, culprit: suffix };
  }
  return undefined;
}
