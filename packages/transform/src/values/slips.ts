import { warn } from "../check/inspector.ts";
import { excerpt } from "../errors/error.ts";
import { isKnownProperty, type Property, variableName, withoutVendor } from "../keys/properties.ts";
import type { Lexicon } from "../model/lexicon.ts";
import type { At } from "../errors/place.ts";
import { type Block, type Declaration, eachDeclaration } from "../model/tree.ts";
import { NUMBER } from "./numbers.ts";

/** What `$name` stands for as a token. `isSet` says whether the style sets a variable. */
export function tokenOrSlip(
  lexicon: Lexicon,
  name: string,
  declaration: Declaration,
  isSet: (variable: string) => boolean,
  at: At,
): string | undefined {
  const property = declaration.property.name;
  const token = lexicon.token(name, property, at);
  const variable = variableName(name);
  if (token === undefined) {
    const problem = lexicon.nearToken(name, property);
    if (!problem || isSet(variable)) return undefined;
    declaration.isReported = true;
    warn(at, problem);
  } else if (isSet(variable) && token !== `var(${variable})`) {
    warn(at, {
      code: "shadowed-token",
      reason: `this style sets \`$${excerpt(name)}\`, but here that name reads the token.`,
      fix: `Rename the variable, or read it as var(${excerpt(variable)}).`,
      culprit: `$${name}`,
    });
  }
  return token;
}

/** Whether a bare number is no value of the property. An unknown one has `px` only by default. */
export function needsUnit({ name, unit, custom }: Property): boolean {
  return !custom && unit !== "none" && name === withoutVendor(name) && isKnownProperty(name);
}

export function isBareNumber(text: unknown): boolean {
  return (
    (typeof text === "string" || typeof text === "number") && NUMBER.test(String(text)) && Number(text) !== 0
  );
}

function unitOf({ unit }: Property): string {
  return { px: "px", time: "ms", angle: "deg", percent: "%", none: "" }[unit];
}

export function warnOfUnit(reference: string, number: string, declaration: Declaration, at: At): void {
  const { property } = declaration;
  declaration.isReported = true;
  warn(at, {
    code: "missing-unit",
    reason: `\`${excerpt(reference)}\` is the bare number ${number}, and \`${property.name}\` needs a unit.`,
    fix: `Give it one where it is set, or write "${excerpt(reference)} * 1${unitOf(property)}".`,
  });
}

/** `$size: 16` gains no unit, so `width: "$size"` beside it is dropped. */
export function checkBareVariables(root: Block): void {
  const readers = new Map<unknown, Property>();
  eachDeclaration(root, ({ property, output }) => needsUnit(property) && readers.set(output, property));
  eachDeclaration(root, (declaration) => {
    const { property, output } = declaration;
    const reader = property.custom && isBareNumber(output) && readers.get(`var(${property.name})`);
    if (!reader) return;
    warn(declaration, {
      code: "missing-unit",
      reason: `a variable's number gains no unit, and \`${reader.name}\`, which reads this one, needs one.`,
      fix: `Write "${String(output)}${unitOf(reader)}".`,
      culprit: String(output),
    });
  });
}
