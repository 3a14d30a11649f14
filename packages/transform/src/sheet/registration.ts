import type { Input } from "../model/input.ts";
import { quote } from "../text/quote.ts";
import { RawCss, writtenText } from "../values/raw.ts";

const UNITS: Readonly<Record<string, string>> = {
  "<length>": "px",
  "<length-percentage>": "px",
  "<percentage>": "%",
};
const ZERO_UNITS: Readonly<Record<string, string>> = { "<angle>": "deg", "<time>": "s" };

/** The descriptors of `@property` as `createVar()` takes them: a boolean, a syntax with no quotes, a number. */
export function asRegistration(descriptors: Input): Input {
  const result: Record<string, unknown> = { ...descriptors };
  const { inherits, syntax } = descriptors;
  if (typeof inherits === "boolean") result.inherits = String(inherits);
  const isText = [syntax].flat().every((choice) => typeof choice === "string" && !/^\s*["']/.test(choice));
  const text = [syntax].flat().map(writtenText).join(" | ");
  if (isText) result.syntax = new RawCss(quote(text));
  for (const key of ["initialValue", "initial-value"]) {
    const number = descriptors[key];
    const type = text.replace(/["'\s]/g, "");
    if (typeof number !== "number" || !Number.isFinite(number) || !type.startsWith("<")) continue;
    const unit =
      number === 0 && UNITS[type] === "px" ? "" : (UNITS[type] ?? (number === 0 ? ZERO_UNITS[type] : ""));
    result[key] = `${number}${unit ?? ""}`;
  }
  return result;
}
