import { toKebabCase } from "@menthol/transform/rules";
import { fork, type Lexer } from "css-tree";

type LexerWithUnits = Lexer & { readonly units: Readonly<Record<string, readonly string[]>> };

/** Where browsers take more than css-tree's grammar does, or less. */
const AMENDED = {
  ...Object.fromEntries(["x", "y", "r", "rx", "ry", "cx", "cy"].map((name) => [name, "| <number>"])),
  "-webkit-perspective": "none | <length> | <number>",
  "word-spacing": "| <percentage>",
  filter: "none | <filter-value-list>",
};

let loaded: LexerWithUnits | undefined;

/** Made on first use: most files that ESLint sees have no styles. */
function lexer(): LexerWithUnits {
  return (loaded ??= fork({ properties: AMENDED }).lexer as LexerWithUnits);
}

export function knownUnits(): string[] {
  return Object.values(lexer().units).flat();
}

/** What a unit measures, such as `length`. Nothing for an unknown one. */
export function kindOf(unit: string): string | undefined {
  if (unit === "" || unit === "%") return unit ? "percentage" : "number";
  return Object.entries(lexer().units).find(([, units]) => units.includes(unit))?.[0];
}

/** Whether CSS's grammar is known to allow the value. False too for a value with a variable in it. */
export function accepts(property: string, value: string): boolean {
  const name = toKebabCase(property).replace(/^(?=(?:webkit|moz|ms|o)-)/, "-");
  return lexer().matchProperty(name, value).matched !== null;
}
