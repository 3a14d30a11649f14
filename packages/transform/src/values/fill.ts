import { excerpt } from "../errors/error.ts";
import type { Unit } from "../keys/properties.ts";
import type { Budget } from "../errors/limits.ts";
import { type At, fail } from "../errors/place.ts";
import { outline, scan } from "../text/scanner.ts";
import type { Value } from "../model/tree.ts";
import { endsInOpenEscape, joinPieces } from "../text/join.ts";
import { combine, countCombinations, meanLength } from "./merge.ts";
import { negate } from "./numbers.ts";
import type { ParsedText } from "./text.ts";
import type { Reference } from "./variables.ts";

/** The value that `@name` stands for, and what its numbers mean. */
export interface Referent {
  readonly texts: readonly string[];
  readonly unit: Unit;
}

function substitute({ negated, inFunction }: Reference, text: string, unit: Unit): string {
  // `calc(0 + 4px)` is invalid: there, a zero length needs its unit.
  if (text === "0" && inFunction && unit === "px") return "0px";
  if (negated) return negate(text);
  return endsInOpenEscape(text) ? `${text} ` : text;
}

/** A custom property may be empty or hold a block, and no other property may. */
function checkOrdinary(name: string, text: string, at: At): void {
  const empty = text.trim() === "";
  if (!empty && !(text.includes("{") && outline(scan(text, at).mask).includes("{"))) return;
  fail(
    at,
    `\`@${excerpt(name)}\` ${empty ? "is empty" : "holds a block"}, as only a custom property may be.`,
    `Write var(${excerpt(name)}) to leave it to the browser.`,
  );
}

/** One value for each choice among the referents' fallbacks. `custom` says that they are a custom property's. */
export function fillTemplate(
  { template, important }: ParsedText,
  referents: ReadonlyMap<string, Referent>,
  custom: boolean,
  budget: Budget,
  at: At,
): Value[] {
  // A name that occurs twice takes the same fallback in both places.
  const columns = new Map([...referents.keys()].map((name, column) => [name, column]));
  const choices = [...referents.values()].map(({ texts }) => texts);
  const count = countCombinations(choices, at);
  const lengths = choices.map(meanLength);
  let length = 0;
  for (const piece of template)
    length += typeof piece === "string" ? piece.length : 1 + lengths[columns.get(piece.name)!]!;
  budget.spend(count - 1, count * length, at);
  for (const [name, { texts }] of referents) {
    if (!custom && name.startsWith("--")) for (const text of texts) checkOrdinary(name, text, at);
  }

  return combine(choices, count, (chosen) => {
    const pieces = template.map((piece) =>
      typeof piece === "string"
        ? piece
        : substitute(piece, chosen[columns.get(piece.name)!]!, referents.get(piece.name)!.unit),
    );
    return { text: joinPieces(pieces), important };
  });
}
