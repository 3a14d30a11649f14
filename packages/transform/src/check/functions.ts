import { mathFunctions, plainFunctions, slashFunctions } from "@menthol/additional-types/tables";
import { excerpt } from "../errors/error.ts";
import { slipFor } from "../errors/suggest.ts";
import type { Component } from "./components.ts";
import type { Problem } from "./subject.ts";
import { vocabularyOfCss } from "./syntaxes.ts";

/** A browser knows what these stand for only when it applies the rule. */
const SUBSTITUTIONS = new Set([
  "var",
  "env",
  "attr",
  "if",
  "inherit",
  "constant",
  "random-item",
  "first-valid",
]);
const COMMON = new Set([...SUBSTITUTIONS, ...mathFunctions, ...plainFunctions, ...slashFunctions, "url"]);

const mix = (other: string): string => `Use \`color-mix()\`, as in color-mix(in oklab, COLOR, ${other} 10%).`;
const relative = (channels: string): string => `Use a relative colour, as in oklch(from COLOR ${channels}).`;

/** The functions of Sass and Less that people bring along, and what CSS has in their place. */
const FOREIGN = new Map<string, string>(
  (
    [
      ["darken shade", mix("black")],
      ["lighten tint", mix("white")],
      ["mix", mix("OTHER")],
      ["transparentize opacify fade-in fade-out fadein fadeout", mix("transparent")],
      ["desaturate", relative("l calc(c * 0.8) h")],
      ["adjust-hue spin complement", relative("l c calc(h + 30)")],
      ["adjust-color scale-color change-color", relative("calc(l * 0.9) c h")],
      ["percentage", "Use calc(NUMBER * 100%)."],
      ["ceil floor", "Use round(up, …) or round(down, …)."],
      ["map-get unquote", "Work it out in TypeScript, and interpolate the result."],
    ] as const
  ).flatMap(([names, fix]) => names.split(" ").map((name) => [name, fix] as const)),
);

/** Whether no grammar can judge a value that holds this. */
export function isOpaque({ kind, text, children }: Component): boolean {
  if (kind === "word") return /^-[a-z]+-|^progid$/.test(text);
  if (kind !== "function") return false;
  // The channels of a relative colour are defined in prose.
  if (children[0]?.text === "from" && slashFunctions.includes(text)) return true;
  return (
    SUBSTITUTIONS.has(text) ||
    text.startsWith("-") ||
    !(COMMON.has(text) || vocabularyOfCss().functions.has(text))
  );
}

/** With a colour and an amount, these are not the functions of CSS that have the same names. */
function namesakeFix({ text, children }: Component): string | undefined {
  if (children.length !== 3 || children[1]!.text !== ",") return undefined;
  if (text === "saturate") return relative("l calc(c * 1.2) h");
  const isColor = children[0]!.kind === "hash" || children[0]!.kind === "word";
  return text === "fade" || (/^rgba?$/.test(text) && isColor) ? mix("transparent") : undefined;
}

/** The name of a Sass module, in a call such as `math.div()`. */
function moduleBefore(all: readonly Component[], index: number): string | undefined {
  const [name, dot] = [all[index - 2], all[index - 1]];
  return dot?.text === "." && /^(?:math|color|map|list|string)$/.test(name?.text ?? "")
    ? name!.text
    : undefined;
}

function findBrokenVariable({ children: [name, next] }: Component): Problem | undefined {
  if (name?.kind === "word" && name.text.startsWith("--") && (!next || next.text === ",")) return undefined;
  // A name may be put together by another function.
  if (name?.kind === "function") return undefined;
  const reason = "`var()` takes a name that starts with `--`, and then a comma before any fallback.";
  return { code: "invalid-value", reason, fix: "Write var(--name), or `$name`." };
}

/**
 * What is wrong with the call at `index` of all the components of a value. A function that looks like no other may
 * be newer than the grammar, and so may any that a variable holds.
 */
export function judgeCall(all: readonly Component[], index: number, isCustom: boolean): Problem | undefined {
  const component = all[index]!;
  const { kind, text } = component;
  if (kind !== "function") return undefined;
  if (text === "var") return findBrokenVariable(component);
  const module = moduleBefore(all, index);
  const forModule = module === "color" ? mix("OTHER") : module && "Use calc(), or work it out in TypeScript.";
  const foreign = forModule ?? FOREIGN.get(text) ?? namesakeFix(component);
  const [code, culprit] = ["unknown-function", text];
  if (foreign) {
    const reason = `this \`${module ? `${module}.` : ""}${excerpt(text)}()\` is a function of Sass or Less, and not of CSS.`;
    return { code, reason, fix: foreign, culprit };
  }
  if (isCustom || text.startsWith("-") || COMMON.has(text) || vocabularyOfCss().functions.has(text))
    return undefined;
  const meant = slipFor(text, [...COMMON, ...vocabularyOfCss().functions]);
  if (meant === undefined) return undefined;
  return {
    code,
    reason: `CSS has no function \`${excerpt(text)}()\`.`,
    fix: `Did you mean \`${meant}()\`?`,
    culprit,
  };
}
