import { lookUpPseudo, RawCss, toCamelCase, toKebabCase } from "@menthol/transform/rules";
import {
  closingIndex,
  scan,
  type Scanned,
  slice,
  splitList,
  StyleError,
  trim,
} from "@menthol/transform/syntax";
import type { Declaration } from "./source.ts";
import { trial } from "./trial.ts";

export interface Spelling {
  readonly key: string;
  readonly value: string | number | RawCss;
}

/** `--brand-color` is `$brandColor`, but `--brandColor` has no such spelling. */
function variableSugar(name: string): string | undefined {
  const camel = toCamelCase(name.slice(2));
  return /^--[a-z][a-z\d-]*$/.test(name) && /\w$/.test(name) && toKebabCase(camel) === name.slice(2)
    ? `$${camel}`
    : undefined;
}

function withVariableSugar(source: Scanned): string {
  let result = "";
  let done = 0;
  for (const { index } of source.mask.matchAll(/(?<![\w-])var\(/g)) {
    if (index < done) continue;
    const close = closingIndex(source.mask, index + 3);
    const inner = slice(source, index + 4, close);
    const comma = inner.mask.indexOf(",");
    const sugar = variableSugar(comma < 0 ? inner.text : inner.text.slice(0, comma));
    if (!sugar) continue;
    const fallback = comma < 0 ? "" : `(${withVariableSugar(trim(slice(inner, comma + 1)))})`;
    result += source.text.slice(done, index) + sugar + fallback;
    done = close + 1;
  }
  return result + source.text.slice(done);
}

/** The spellings of a value, the most idiomatic first. */
function candidates({ value, important }: Declaration): Spelling["value"][] {
  const digits = /^(-?[\d.]+)(?:px)?$/.exec(value)?.[1];
  const bang = important ? "!" : "";
  const number =
    digits !== undefined && !important && Number.isFinite(Number(digits)) ? [Number(digits)] : [];
  const text = value === "" && !important ? " " : value + bang;
  return [
    ...number,
    value && withVariableSugar(scan(value, undefined)) + bang,
    text,
    new RawCss(text),
  ].filter((one) => one !== "");
}

/** `.5` and `0.5` are one number, though in a custom property a script could tell them apart. */
function sameValue(printed: string, { value, important, property }: Declaration): boolean {
  const expected = `${value}${important ? " !important" : ""}`.trim();
  const padded = property.startsWith("--") ? expected : expected.replace(/^(-?)\.(?=\d+(?:px)?$)/, "$10.");
  return printed.trim() === expected || printed === padded;
}

/**
 * Writes a declaration in the language, trying each spelling on the compiler itself under `path`, so that
 * none is used that would mean something else. Gives the reason if none will do.
 */
export function spell(declaration: Declaration, path: readonly string[]): Spelling | string {
  const { property } = declaration;
  const custom = property.startsWith("--");
  if (!custom && !/^-?[a-z][a-z\d-]*$/.test(property)) return `\`${property}\` is not a property's name.`;
  const name = custom ? property : toCamelCase(property);
  const key = custom ? (variableSugar(property) ?? property) : name;
  let reason = "Menthol would write it differently.";
  for (const value of candidates(declaration)) {
    const result = trial(path, { [key]: value });
    if (result instanceof StyleError) reason = result.reason;
    else if (result.declarations[0]?.[0] === name && sameValue(result.declarations[0][1], declaration))
      return { key, value };
  }
  return reason;
}

/** A selector inside another, with the `&` that CSS implies, and as a pseudo key if it is one. */
export function nestedKey(selector: string): string {
  const parts = splitList(scan(selector, undefined)).map(({ text, mask }) =>
    mask.includes("&") && !/^[>+~]/.test(mask) ? text : `& ${text}`,
  );
  const key = parts.join(", ");
  const [, colons, name] = /^&(::?)([\w-]+)$/.exec(key) ?? [];
  const sugar = name && "_".repeat(colons!.length) + toCamelCase(name);
  return sugar && lookUpPseudo(sugar) === key.slice(1) ? sugar : key;
}
