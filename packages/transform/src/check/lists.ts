import { excerpt } from "../errors/error.ts";
import { splitEnding } from "../values/text.ts";
import { componentsOf, everyComponent, unitOf } from "./components.ts";
import { scanned } from "./quick.ts";
import type { DeclarationSubject, Problem } from "./subject.ts";
import { propertySyntax, type Syntax } from "./syntaxes.ts";

/** What every browser has had for so long that nobody writes a fallback for it. */
const ANCIENT = new Set(
  `px em % s ms deg fr auto none normal inset solid dashed dotted center top right bottom left
  linear ease ease-in ease-out ease-in-out infinite forwards backwards both alternate all
  url() rgb() rgba() hsl() hsla() cubic-bezier() steps() format() local() blur() brightness() contrast() drop-shadow()
  translate() translatex() translatey() scale() scalex() scaley() rotate() skew() skewx() skewy()`.split(
    /\s+/,
  ),
);

/** The units, functions and keywords of a value that some browser might lack. */
function featuresOf(value: string, { name, keywords }: Syntax): string[] {
  const isColor = (word: string): boolean =>
    propertySyntax("color")!.accepts(word) && word !== "currentcolor";
  return everyComponent(componentsOf(value))
    .flatMap((component) => {
      const { kind, text } = component;
      if (kind === "dimension") return unitOf(component);
      if (kind === "function") return `${text}()`;
      if (kind === "hash") return text.length === 5 || text.length === 9 ? "#alpha" : [];
      // An unknown family is only a name, so it never makes a browser fall back.
      if (kind !== "word" || name === "font-family") return [];
      return /^-[a-z]/.test(text) || (keywords().includes(text) && !isColor(text)) ? text : [];
    })
    .filter((feature) => !ANCIENT.has(feature));
}

/** An array holds fallbacks. Where no browser takes an earlier one and refuses the last, a list was likely meant. */
export function findList(
  { property }: DeclarationSubject,
  written: readonly string[],
  syntax: Syntax,
): Problem | undefined {
  const sources = written.map(scanned);
  if (sources.includes(undefined)) return undefined;
  const endings = sources.map((source) => splitEnding(source!));
  const values = endings.map(({ body }) => body.text);
  if (endings.some(({ important }) => important)) return undefined;
  const features = values.map((value) => featuresOf(value, syntax));
  const last = features.pop()!;
  // `-webkit-transform 1s` and then `transform 1s` are fallbacks, though a browser takes both.
  const isFallback = (earlier: string[]): boolean =>
    earlier.some((feature) => feature.startsWith("-")) || last.some((feature) => !earlier.includes(feature));
  if (features.some(isFallback) || new Set(values).size === 1) return undefined;

  const plain = values.map((value) =>
    value.includes("var(") ? values.findLast((other) => !other.includes("var(")) : value,
  );
  const separator = plain.includes(undefined)
    ? undefined
    : [", ", " "].find((one) => syntax.accepts(plain.join(one)));
  if (separator === undefined) return undefined;
  return {
    code: "array-as-list",
    reason: `an array holds fallbacks, and every browser takes the last, so \`${excerpt(values[0]!)}\` is never used.`,
    fix: `For \`${excerpt(values.join(separator))}\`, write the key as \`${property}${separator === " " ? "_" : "$"}\`.`,
  };
}
