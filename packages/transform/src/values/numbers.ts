import type { Unit } from "../keys/properties.ts";
import { type At, fail } from "../errors/place.ts";

export const NUMBER: RegExp = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** `digits` is the number as it was written. */
export function withUnit(digits: string, unit: Unit, at: At): string {
  const number = Number(digits);
  if (!Number.isFinite(number))
    fail(at, `\`${digits}\` is not a number that CSS can use.`, "Check the arithmetic that made it.");
  if (unit === "none") return digits;
  if (unit === "px") return number === 0 ? digits : `${digits}px`;
  if (unit === "percent") return `${digits}%`;
  if (number === 0) return unit === "time" ? "0s" : "0deg";
  return unit === "time"
    ? fail(at, `the time \`${digits}\` needs a unit.`, `Write "${digits}ms" or "${digits}s".`)
    : fail(at, `the angle \`${digits}\` needs a unit.`, `Write "${digits}deg" or "${digits}turn".`);
}

/** A plain dimension flips its sign, since `calc(-1 * 0)` is no length. */
export function negate(text: string): string {
  const [, sign, rest] = /^([+-]?)([\d.]+[a-z%]*)$/i.exec(text) ?? [];
  if (rest === undefined) return `calc(-1 * ${text})`;
  return sign === "-" || Number(rest) === 0 ? rest : `-${rest}`;
}
