import type { Input } from "../model/input.ts";
import { type Property, withoutVendor } from "../keys/properties.ts";

export type DefinitionKind = "keyframes" | "fontFace";

const FRAME = /^\s*(?:from|to|(?:[a-z-]+\s+)?[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?%)\s*$/i;

/** `from`, `to`, a percentage, a timeline range such as `entry 10%`, or a list of these. */
export function isFrameSelector(key: string): boolean {
  return key.split(",").every((part) => FRAME.test(part));
}

/** Tells frames and font faces from the conditions that may also stand under their properties. */
export function definitionKind({ name }: Property, value: Input): DefinitionKind | undefined {
  if (name === "fontFamily") return "src" in value || "src$" in value ? "fontFace" : undefined;
  if (!name.endsWith("nimationName") || withoutVendor(name) !== "animationName") return undefined;
  return Object.keys(value).some(isFrameSelector) ? "keyframes" : undefined;
}
