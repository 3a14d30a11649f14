import { toKebabCase } from "@menthol/transform/rules";
import { accepts } from "../values/grammar.ts";

/** What a group of tokens may be called, and the properties that it is then for. The first that fits counts. */
const SCALES: readonly [name: RegExp, properties: RegExp][] = [
  [/\b(?:font|text)-sizes?\b/, /^fontSize$/],
  [/\b(?:line-heights?|leading)\b/, /^lineHeight$/],
  [/\b(?:letter-spacings?|tracking)\b/, /^letterSpacing$/],
  [/\bweights?\b/, /^fontWeight$/],
  [/\b(?:radius|radii|rounded)\b/, /Radius$/],
  [/\bborder-widths?\b/, /^(?:border|outline).*Width$/],
  [/\bborders?\b/, /^(?:border|outline)(?!.*Radius)/],
  [/\b(?:shadows?|elevation)\b/, /Shadow$/],
  [/\bz(?:-index|-indices)?\b/, /^zIndex$/],
  [/\bopacit(?:y|ies)\b/, /opacity$/i],
  [/\bdurations?\b/, /Duration$|Delay$/],
  [/\beasings?\b/, /TimingFunction$/],
  [/\b(?:fonts?|typography)\b/, /^font(?:Size|Weight)$/],
  [
    /\b(?:spaces?|spacings?|gaps?)\b/,
    /^(?:margin|padding|inset|scroll[MP]|(?:top|right|bottom|left)$)|gap$/i,
  ],
  [/\bsizes?\b/, /^(?:min|max)?(?:width|height|(?:inline|block)Size)$|^flexBasis$/i],
];

/** A keyword that only says where a colour comes from is no design decision. */
export function isColor(value: string): boolean {
  return (
    !/^(?:transparent|currentcolor|inherit|initial|unset|revert)/i.test(value) && accepts("color", value)
  );
}

/** The same for each spelling of a value: `#FFF` and `#ffffff`, or `0.5rem` and `.5rem`. */
export function canonical(value: string): string {
  return value
    .trim()
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/ ?([,/]) ?/g, "$1")
    .replace(/(?<![\w.])0(?=\.\d)/g, "")
    .replace(/^#([\da-f]{3,4})$/, (_, digits: string) => `#${digits.replace(/./g, "$&$&")}`);
}

/** A size is only offered where its group says that it belongs: `4px` of space is no radius. */
export function isMeantFor(names: readonly string[], property: string): boolean {
  const words = names.map(toKebabCase).join("-").replaceAll("_", "-");
  return SCALES.find(([name]) => name.test(words))?.[1].test(property) ?? false;
}
