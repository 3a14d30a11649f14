import { DIMENSIONS } from "@menthol/transform/rules";

/** In lower case. The last two are decibels and semitones, which only speech has. */
export const UNITS: readonly string[] = [...DIMENSIONS.keys(), "db", "st"];

/** Also for a percentage, and for a number with no unit. */
export function isKnownUnit(unit: string): boolean {
  return unit === "" || unit === "%" || UNITS.includes(unit);
}
