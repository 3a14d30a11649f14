import { describe, DIMENSIONS, offer } from "@menthol/transform/rules";
import { fail } from "@menthol/transform/syntax";
import { expectObject } from "../options.ts";
import { fitsPattern } from "../wildcards.ts";

export function isLengthUnit(unit: string): boolean {
  return unit === "%" || ["length", "flex"].includes(DIMENSIONS.get(unit.toLowerCase()) ?? "");
}

export function isTimeUnit(unit: string): boolean {
  return DIMENSIONS.get(unit.toLowerCase()) === "time";
}

export function isAnyUnit(unit: string): boolean {
  return unit === "%" || DIMENSIONS.has(unit.toLowerCase());
}

const USUAL = ["px", "rem", "%", "ms", "deg", "none"];

/** The `units` option: the unit for a token's path. */
export type Units = (path: string) => string | undefined;

export function readUnits(option: unknown = {}): Units {
  const up = { up: undefined, key: "units" };
  expectObject(option, "a table of units", '{ "space.*": "px" }', up);
  const rules = Object.entries(option).map(([key, unit]) => {
    if (typeof unit === "string" && (unit === "none" || isAnyUnit(unit)))
      return { patterns: [key, `${key}.*`], unit };
    return fail({ up, key }, `${describe(unit)} is not a unit.`, offer(String(unit), USUAL, "Name one."));
  });
  return (path) =>
    rules.findLast(({ patterns }) => patterns.some((pattern) => fitsPattern(path, pattern)))?.unit;
}
