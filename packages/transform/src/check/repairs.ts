import { cssWideKeywords } from "@menthol/additional-types/tables";
import { excerpt } from "../errors/error.ts";
import { nearest, slipFor } from "../errors/suggest.ts";
import { type Component, componentsOf, everyComponent, replaced, unitOf } from "./components.ts";
import { type Syntax, vocabularyOfCss } from "./syntaxes.ts";
import { DIMENSIONS, isUnit } from "./units.ts";

/** A small change to a value. If the syntax takes the result, that is likely what was meant. */
interface Repair {
  readonly value: string;
  readonly fix: string;
  readonly culprit?: string;
  readonly replacement?: string | undefined;
}

const MOST_COMPONENTS = 48;

function* repairsOf(
  component: Component,
  next: Component | undefined,
  value: string,
  syntax: Syntax,
): Generator<Repair> {
  const { kind, text, start, end } = component;
  const culprit = value.slice(start, end);
  const meant = (word: string): Repair => ({
    value: replaced(value, component, word),
    fix: `Did you mean \`${excerpt(word)}\`?`,
    culprit,
    replacement: word,
  });
  if (/^[\da-f]{3,8}$/.test(text) && (text.length > 4 || kind !== "number")) yield meant(`#${culprit}`);
  if (kind === "word") {
    const keywords = syntax.keywords();
    const mostEdits = vocabularyOfCss().words.has(text) ? 1 : 2;
    const word = keywords.includes(text)
      ? undefined
      : (slipFor(text, keywords) ?? (text.length > 4 ? nearest(text, keywords, mostEdits) : undefined));
    if (word) yield meant(word);
    for (const other of keywords.filter(
      (one) => one.length > 3 && one !== text && text.startsWith(one) && !text.includes("-"),
    ))
      yield meant(other);
  } else if (kind === "number") {
    if (next && isUnit(next.text))
      yield {
        ...meant(text + next.text),
        replacement: undefined,
        value: replaced(value, { start, end: next.end }, text + next.text),
      };
    for (const unit of ["px", "ms", "deg", "%"])
      yield { ...meant(text + unit), fix: `It needs a unit, as in \`${text}${unit}\`.` };
  } else if (kind === "dimension") {
    const unit = unitOf(component);
    const number = text.slice(0, -unit.length);
    const other = isUnit(unit) ? undefined : nearest(unit, DIMENSIONS.keys());
    if (other) yield meant(number + other);
    yield { ...meant(number), fix: `It takes no unit here: write \`${number}\`.` };
  } else if (kind === "string") yield { ...meant(culprit.slice(1, -1)), fix: "Remove the quotes." };
  else if (kind === "hash")
    yield { ...meant("#000"), replacement: undefined, fix: "A colour has 3, 4, 6 or 8 hexadecimal digits." };
  if (/^-[\d.]/.test(text)) yield { ...meant(text.slice(1)), fix: "It cannot be negative." };
}

function* allRepairs(value: string, syntax: Syntax): Generator<Repair> {
  const top = componentsOf(value);
  const all = everyComponent(top).slice(0, MOST_COMPONENTS);
  for (const [index, component] of all.entries()) yield* repairsOf(component, all[index + 1], value, syntax);
  if (value.endsWith(",")) yield { value: value.slice(0, -1), fix: "Remove the last comma." };
  const terms = top.filter(({ text }) => text !== ",").map(({ start, end }) => value.slice(start, end));
  yield { value: terms.join(" "), fix: "Separate the parts with spaces, and not with commas." };
  yield { value: terms.join(", "), fix: "Separate the parts with commas." };
  const numbers = all.filter(({ kind, text }) => kind === "number" && Number(text) !== 0);
  yield {
    value: numbers.reduceRight((result, one) => replaced(result, one, `${one.text}px`), value),
    fix: "The numbers need a unit, such as `px`.",
  };
}

export function findRepair(value: string, syntax: Syntax): Repair | undefined {
  for (const repair of allRepairs(value, syntax)) if (syntax.accepts(repair.value)) return repair;
  return undefined;
}

/** A word that no property of CSS has, and that is no `--name`. */
export function isStrangeWord({ kind, text }: Component): boolean {
  return kind === "word" && !text.startsWith("--") && !vocabularyOfCss().words.has(text);
}

/** Colours and quantities have been named long ago. Where one of those fits, a strange word is none of CSS. */
const SETTLED = ["red", "1px", "1", "1s"];

/** Whether all that is wrong is one word that CSS does not have yet, in a place that takes only words. */
export function mayBeNewer(value: string, syntax: Syntax): boolean {
  const strange = everyComponent(componentsOf(value)).filter(isStrangeWord);
  return strange.slice(0, MOST_COMPONENTS).some((word) => {
    const fits = (other: string): boolean => syntax.accepts(replaced(value, word, other));
    // A new size or width, such as `fit-content` once was, has a name of two words.
    return (
      (word.text.includes("-") ? !fits("red") : !SETTLED.some(fits)) &&
      syntax.keywords().some((other) => !cssWideKeywords.includes(other) && fits(other))
    );
  });
}
