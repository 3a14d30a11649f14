// Lengths, times and numbers.
import { HIGHEST_LINE_HEIGHT, isInput } from "@menthol/transform/rules";
import { tryScan } from "@menthol/transform/syntax";
import { Arithmetic, close, hundredth, literal, type Percent, withUnit } from "./arithmetic.ts";
import type { Field } from "./field.ts";
import { type Formula, parseFormulas } from "./formula.ts";
import type { Quantity } from "./reading.ts";
import { cssText } from "./text.ts";
import { isAnyUnit, isLengthUnit, isTimeUnit } from "./units.ts";

interface Measure {
  readonly what: string;
  readonly fix: string;
  readonly takes: (unit: string) => boolean;
  /** What a bare number gains. */
  readonly unit?: string;
  readonly percent?: Percent;
}

const KEYWORD =
  /^(?:auto|none|normal|(?:min|max|fit)-content|stretch|thin|thick|medium|(?:x{1,3}-)?(?:small|large)|smaller|larger|inherit|initial|unset|revert|-?infinity|infinite|pi|e|-[a-z]+-[a-z-]+)$/i;
const BARE_NUMBER = /^\s*[+-]?(?:\d+(?:\.\d+)?|\.\d+)\s*$/;

const LENGTH: Measure = {
  what: "a dimension",
  fix: "Write a number and its unit, with a point and no space: `1.5rem`.",
  takes: isLengthUnit,
  unit: "px",
};
const TIME: Measure = {
  what: "a duration",
  fix: "Write a number and its unit, with a point and no space: `0.2s`.",
  takes: isTimeUnit,
  unit: "ms",
};
const NUMBER: Measure = { what: "a number", fix: "Write one with a point: `1.5`.", takes: isAnyUnit };

function formulasOf({ value, alias, at }: Field): Formula[] | undefined {
  if (alias !== undefined) return [{ type: "alias", path: alias }];
  const scanned = tryScan(String(value), at);
  return "mask" in scanned ? parseFormulas(scanned) : undefined;
}

function fits(formula: Formula, measure: Measure): boolean {
  if (formula.type === "number") return formula.unit === "" || measure.takes(formula.unit);
  if (formula.type === "word") return KEYWORD.test(formula.text);
  if (formula.type === "call") return formula.terms.every((term) => fits(term, measure));
  return formula.type !== "operation" || (fits(formula.left, measure) && fits(formula.right, measure));
}

/** In a border radius, `50% / 20%` is two lengths. */
function isPair(formula: Formula): formula is Formula & { type: "operation" } {
  return (
    formula.type === "operation" &&
    formula.operator === "/" &&
    [formula.left, formula.right].every((side) => side.type === "number" && side.unit !== "")
  );
}

function fromParts(field: Field, { what, takes, unit: usual = "px" }: Measure): Quantity {
  field.expectParts(what, ["value", "unit"]);
  const [amount, unitField] = [field.part("value"), field.part("unit")];
  // The format counts Android's `dp` as a pixel, and files leave the unit of a zero empty.
  const written = unitField.literal;
  const unit = written === "dp" ? "px" : written === "" && amount.value === 0 ? usual : written;
  if (typeof unit !== "string" || !takes(unit))
    return unitField.reject(`a unit of ${what}`, `Write one such as "${usual}".`);
  return close(withUnit({ css: amount.number(), sort: "number" }, unit));
}

function compute(field: Field, measure: Measure): Quantity {
  const { value, references, at } = field;
  if (typeof value === "number") field.number();
  else if (isInput(value)) return fromParts(field, measure);
  else if (typeof value !== "string") field.reject(measure.what, measure.fix);
  const formulas = formulasOf(field);
  if (!formulas?.length || !formulas.every((formula) => fits(formula, measure))) {
    const css = cssText(String(value), references, at);
    field.doubt(measure.what, measure.fix);
    return { css, sort: "unknown" };
  }
  const { unit, percent } = measure;
  const arithmetic = new Arithmetic(field, unit !== undefined && isLengthUnit(unit), percent);
  const finish = (formula: Formula): Quantity => {
    if (measure.takes === isLengthUnit && isPair(formula))
      return { css: `${finish(formula.left).css} / ${finish(formula.right).css}`, sort: "other" };
    const term = arithmetic.compute(formula);
    return close(unit === undefined ? term : withUnit(term, unit));
  };
  const [first, ...others] = formulas.map(finish) as [Quantity, ...Quantity[]];
  if (others.length === 0) return first;
  // As in `1 000px`, or `16 px`, whose word has been refused above.
  if (
    measure.takes !== isLengthUnit ||
    formulas.some((formula) => formula.type === "number" && /^0\d/.test(formula.digits))
  )
    field.doubt(measure.what, measure.fix);
  return { css: [first, ...others].map(({ css }) => css).join(" "), sort: "other" };
}

/** The option's unit, if it is one of this measure. */
function chosenUnit({ reading: { unit } }: Field, measure: Measure): string | undefined {
  return unit !== undefined && measure.takes(unit) ? unit : undefined;
}

function withNeededUnit(field: Field, measure: Measure, isImplied: boolean): Quantity {
  const { value } = field;
  const unit = chosenUnit(field, measure);
  const isBare = typeof value === "number" || (typeof value === "string" && BARE_NUMBER.test(value));
  // A bare 0 is no time, and no length inside calc().
  if (isBare && !unit && !isImplied && Number(value) !== 0)
    field.reject(
      `${measure.what}: it has no unit`,
      `Write { "value": ${Number(value)}, "unit": "${measure.unit}" }, or name its unit in the \`units\` option.`,
    );
  return compute(field, unit ? { ...measure, unit } : measure);
}

export function dimension(field: Field, percent?: Percent): Quantity {
  const isPixels = field.reading.hasBarePixels || typeof field.value === "string";
  return withNeededUnit(field, { ...LENGTH, percent }, isPixels);
}

export function duration(field: Field): Quantity {
  return withNeededUnit(field, TIME, false);
}

export function number(field: Field): Quantity {
  if (typeof field.value !== "string") field.number();
  const { unit } = field.reading;
  return compute(field, unit === undefined || unit === "none" ? NUMBER : { ...NUMBER, unit });
}

/** A percentage becomes a ratio, which the elements inside apply to their own font size. */
export function lineHeight(field: Field): Quantity {
  if (typeof field.value === "string" && /^auto$/i.test(field.value.trim()))
    return { css: "normal", sort: "other" };
  const height = compute(field, { ...NUMBER, what: "a line height", percent: "" });
  if (height.sort !== "number" || field.reading.unit === "none") return height;
  const isPixels = (height.amount ?? 0) > HIGHEST_LINE_HEIGHT && !String(field.value).includes("%");
  return isPixels ? close(withUnit(height, "px")) : height;
}

/** `isPercentage` says that 1 means 1%, as it does in Figma. A fraction below it is never meant so. */
export function opacity(field: Field, isPercentage: boolean): Quantity {
  if (isInput(field.value)) field.number();
  const share = compute(field, {
    ...NUMBER,
    what: "an opacity",
    fix: "Write one such as `0.4` or `40%`.",
    takes: (unit) => unit === "%",
    percent: "",
  });
  const { css, amount = 0 } = share;
  if (share.sort !== "number" || String(field.value).includes("%")) return share;
  if (isPercentage ? amount < 1 : amount <= 1) return share;
  if (BARE_NUMBER.test(css)) return literal(hundredth(amount), "");
  return { css: `calc(${css} / 100)`, sort: "number", amount: amount / 100 };
}

/** For a token of no known type: its value, if that is one quantity, or computes with an alias. */
export function untypedQuantity(field: Field): Quantity | undefined {
  const formulas = formulasOf(field);
  if (formulas?.length !== 1 || !fits(formulas[0]!, NUMBER)) return undefined;
  const { type } = formulas[0]!;
  // `1 / 3` may be a grid line, and `2024-12` a date.
  const isMeant =
    type === "number" || type === "alias" || (type !== "word" && /[{*]/.test(String(field.value)));
  if (!isMeant) return undefined;
  const quantity = number(field);
  return type === "alias" || type === "number" || quantity.sort !== "other" ? quantity : undefined;
}
