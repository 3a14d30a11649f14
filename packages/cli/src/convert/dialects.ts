// Sass and Less in a file that is read as CSS. They are only recognised, so as to name the cause.
import { tryScan } from "@menthol/transform/syntax";
import { headOf, type Node } from "./source.ts";

const SIGNS: readonly (readonly [RegExp, what: string, language: "Sass" | "Less" | "Sass or Less"])[] = [
  [/(?:^|[\s;{}])\/\//, "a `//` comment", "Sass or Less"],
  [/#\{/, "`#{...}`", "Sass"],
  [/@\{/, "`@{...}`", "Less"],
  [
    /^@(?:use|forward|mixin|include|extend|if|else|each|for|while|return|at-root|function(?! --))(?![\w:-])/,
    "this at-rule",
    "Sass",
  ],
  [/^%[a-z_]/i, "a `%` placeholder", "Sass"],
  [/(?<!\w)\$[a-z_]/i, "a `$` variable", "Sass"],
  [/^@(?!page)[\w-]+(?::| : )|[\s:(,]@[a-z_]/i, "an `@` variable", "Less"],
  [/^[.#][\w-]+ ?(?:\(|;)|:extend\(| when \(/, "a mixin", "Less"],
];

/** Why a piece of text is not CSS, if it has the look of a preprocessor's. */
export function dialectIn(text: string): string | undefined {
  const scanned = tryScan(text, undefined);
  const mask = ("mask" in scanned ? scanned.mask : text).trim();
  const [, what, language] = SIGNS.find(([sign]) => sign.test(mask)) ?? [];
  if (!language) return undefined;
  const endings = { Sass: "`.scss`", Less: "`.less`", "Sass or Less": "`.scss` or `.less`" }[language];
  return `${what} is ${language}, not CSS.\nConvert it from a file whose name ends in ${endings}, which is compiled first.`;
}

export function dialectOf(node: Node): string | undefined {
  // A custom property may hold anything, and a feature query may ask about anything.
  const isFree =
    node.type === "declaration"
      ? node.property.startsWith("--")
      : node.type === "at-rule" && node.name === "@supports";
  return isFree ? undefined : dialectIn(headOf(node));
}
