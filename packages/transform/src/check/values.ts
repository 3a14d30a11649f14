import { excerpt } from "../errors/error.ts";
import { isKnownProperty } from "../keys/properties.ts";
import { toCssName } from "../text/case.ts";
import { splitEnding } from "../values/text.ts";
import { UNSETTLED } from "./amendments.ts";
import { type Component, componentsOf, everyComponent } from "./components.ts";
import { isOpaque, judgeCall } from "./functions.ts";
import { withoutMath } from "./math.ts";
import { scanOrFlaw } from "./quick.ts";
import { findRepair, isStrangeWord, mayBeNewer } from "./repairs.ts";
import type { Problem } from "./subject.ts";
import type { Syntax } from "./syntaxes.ts";

const CODE = "invalid-value";
/** Longer ones are made by programs, and slow to match. */
const LONGEST_VALUE = 4000;
const LONGEST_SYNTAX = 120;
/** `\9` and `\0` are there to make all browsers but one drop the declaration. */
const HACK = /\\[09]/;

function whatItTakes(syntax: Syntax): string {
  // css-tree's names for what only some browser takes.
  const text = syntax.text
    .split(" | ")
    .filter((part) => !/^(?:<-|-)[\w-]+>?$/.test(part))
    .join(" | ");
  return text.length <= LONGEST_SYNTAX
    ? `It takes \`${text}\`.`
    : "Check its parts, their order and their units.";
}

/** These name properties, and take any name, so `boxShadow` there is valid and does nothing. */
const NAMES_PROPERTIES = /^(?:transition|transition-property|will-change)$/;

function findCamelCase(
  text: string,
  top: readonly Component[],
  syntax: Syntax | undefined,
): Problem | undefined {
  if (!syntax || !NAMES_PROPERTIES.test(syntax.name)) return undefined;
  const words = top.map(({ start, end }) => text.slice(start, end));
  const culprit = words.find((word) => /[a-z][A-Z]/.test(word) && isKnownProperty(word));
  if (culprit === undefined) return undefined;
  const replacement = toCssName(culprit);
  const reason = `inside a value, \`${culprit}\` is not the name of a property.`;
  return { code: "unknown-property", reason, fix: `Did you mean \`${replacement}\`?`, culprit, replacement };
}

/** What makes a browser drop a value. Without a `syntax`, as for a variable, only its functions are judged. */
export function judgeValue(
  written: string,
  syntax: Syntax | undefined,
  outcome = "browsers drop it",
): Problem | undefined {
  if (written.length > LONGEST_VALUE || HACK.test(written)) return undefined;
  const source = scanOrFlaw(written);
  if (!source) return undefined;
  if ("reason" in source)
    return { code: CODE, reason: `\`${excerpt(written)}\` ${source.reason}.`, fix: source.fix };
  const { text } = splitEnding(source).body;
  const top = componentsOf(text);
  const all = everyComponent(top);
  const foreign =
    all.map((_, index) => judgeCall(all, index, !syntax)).find(Boolean) ?? findCamelCase(text, top, syntax);
  const value = foreign ?? withoutMath(text, top);
  if (typeof value !== "string") return value;
  if (!syntax || text === "" || all.some(isOpaque) || syntax.accepts(value)) return undefined;
  if (text.includes(",") && UNSETTLED.test(syntax.name) && !all.some(isStrangeWord)) return undefined;

  const repair = findRepair(value, syntax);
  if (!repair && mayBeNewer(value, syntax)) return undefined;
  // A repair may speak of what stands in for a calculation.
  const fitsText =
    repair &&
    (repair.culprit === undefined || all.some((one) => text.slice(one.start, one.end) === repair.culprit));
  return {
    code: CODE,
    reason: `\`${excerpt(text)}\` is not a value of \`${syntax.name}\`, so ${outcome}.`,
    fix: fitsText ? repair.fix : whatItTakes(syntax),
    culprit: (fitsText && repair.culprit) || text,
    replacement: fitsText ? repair.replacement : undefined,
  };
}
