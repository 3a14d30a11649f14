import { type Property, toKebabCase } from "@menthol/transform/rules";
import { outline, tryScan, vanillaUnitless } from "@menthol/transform/syntax";
import type { AST, SourceCode } from "eslint";
import { literalOf } from "../source/ast.ts";
import { HOLE } from "../source/library.ts";
import { attempt } from "../styles/keys.ts";
import { type Leaf, partsOf, type Style } from "../styles/tree.ts";

/** A number in a value, with its unit. */
export interface Quantity {
  readonly digits: string;
  /** In lower case. For a JavaScript number, the one that it gains. */
  readonly unit: string;
  readonly range: AST.Range;
  /** Whether it stands in a function or in brackets. */
  readonly nested: boolean;
}

/** A string, a template or a number that is a property's value, or part of it. */
export interface WrittenValue {
  readonly leaf: Leaf;
  readonly property: Property;
  /** Whether it is in a font face. */
  readonly descriptor: boolean;
  readonly isNumber: boolean;
  /** The source between the quotes, with holes for interpolations, so that its indexes hold for the file. */
  readonly text: string;
  /** As `text`, with strings, addresses and comments hidden. */
  readonly mask: string;
  /** Where `text` starts in the file. */
  readonly start: number;
  readonly quantities: readonly Quantity[];
}

const QUANTITY = /(?<![\w.#$@%-])([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%|[a-z_][\w-]*)?(?![\w.(-])/gi;
/** Their digits are text, or part of a name. */
const NOT_MEASURED = /^(?:content|unicodeRange|src|fontFamily)$/;

/** Gives each JavaScript escape a stand-in of the same length that CSS reads as it would the real character. */
function withoutEscapes(source: string): string {
  return source.replace(/\\([^])/g, (_, character: string) => {
    if (/[nrt]/.test(character)) return "  ";
    return /["'\\]/.test(character) ? `_${character}` : "__";
  });
}

function sourceText({ node }: Leaf, source: SourceCode): string | undefined {
  if (node.type === "Literal" && typeof node.value === "string") return source.getText(node).slice(1, -1);
  if (node.type !== "TemplateLiteral") return undefined;
  // A quasi's range takes in the backtick or brace before it, and the backtick or `${` after it.
  return node.quasis.reduce((text, { range, tail }) => {
    const [from, to] = range!;
    return text.padEnd(from - node.range![0], HOLE) + source.text.slice(from + 1, to - (tail ? 1 : 2));
  }, "");
}

function gainedUnit({ site, inList }: Leaf, { spelling, unit, custom }: Property): string {
  if (site.dialect.vanilla) return inList || custom || vanillaUnitless.has(spelling) ? "" : "px";
  return { px: "px", none: "", time: "s", angle: "deg", percent: "%" }[unit];
}

function readValue(leaf: Leaf, source: SourceCode): WrittenValue | undefined {
  const { role, node } = leaf;
  if (role.is !== "value" || NOT_MEASURED.test(role.property.name)) return undefined;
  const { property, descriptor = false } = role;
  const [start, end] = node.range!;
  const number = literalOf(node)?.value;
  if (typeof number === "number") {
    const text = String(number);
    const unit = descriptor || (number === 0 && leaf.site.dialect.vanilla) ? "" : gainedUnit(leaf, property);
    const quantities: Quantity[] = [{ digits: text, unit, range: [start, end], nested: false }];
    return { leaf, property, descriptor, isNumber: true, text, mask: text, start, quantities };
  }

  const text = sourceText(leaf, source);
  const scanned = text === undefined ? undefined : attempt(() => tryScan(withoutEscapes(text), undefined));
  if (text === undefined || !scanned || !("mask" in scanned)) return undefined;
  const { mask } = scanned;
  const top = outline(mask);
  const quantities = [...mask.matchAll(QUANTITY)]
    // The rest of such a unit is interpolated, or escaped.
    .filter(({ 2: unit }) => !unit?.includes("_"))
    .map(({ 0: found, 1: digits, 2: unit = "", index }): Quantity => {
      const from = start + 1 + index;
      const nested = top[index] !== mask[index];
      return { digits: digits!, unit: unit.toLowerCase(), range: [from, from + found.length], nested };
    });
  return { leaf, property, descriptor, isNumber: false, text, mask, start: start + 1, quantities };
}

/** Whether an `@name` in the file may carry the value into another property, where its spelling could matter. */
export function isReferredTo({ property: { name }, leaf }: WrittenValue, { text }: SourceCode): boolean {
  return !leaf.site.dialect.vanilla && (text.includes(`@${name}`) || text.includes(`@${toKebabCase(name)}`));
}

export function valuesOf(styles: readonly Style[], source: SourceCode): WrittenValue[] {
  return styles
    .flatMap(({ root }) => partsOf(root))
    .flatMap((part) => (part.type === "leaf" && readValue(part, source)) || []);
}
