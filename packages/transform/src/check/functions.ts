import { mathFunctions, plainFunctions, slashFunctions } from "@menthol/additional-types/tables";
import { excerpt } from "../error.ts";
import { slipFor } from "../suggest.ts";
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

/** A function that CSS does not have. One that looks like no other may be newer than the grammar. */
export function findForeignFunction(
  { kind, text, children }: Component,
  isCustom: boolean,
): Problem | undefined {
  if (kind !== "function") return undefined;
  // With a colour and an amount, these are not the functions of CSS that have the same names.
  const isNamesake = /^(?:saturate|fade)$/.test(text) && children.some((child) => child.text === ",");
  const foreign = isNamesake
    ? text === "fade"
      ? mix("transparent")
      : relative("l calc(c * 1.2) h")
    : FOREIGN.get(text);
  const [code, culprit] = ["unknown-function", text];
  if (foreign)
    return {
      code,
      reason: `\`${text}()\` is a function of Sass or Less, and not of CSS.`,
      fix: foreign,
      culprit,
    };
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
