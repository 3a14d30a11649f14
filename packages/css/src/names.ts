import { describe } from "@menthol/transform/rules";
import { excerpt, fail, scan, trim } from "@menthol/transform/syntax";

const QUOTED = /^(?:"_*"|'_*')$/;
const IDENTIFIER = /^(?:--|-?[A-Za-z_])[\w-]*$/;

/** Refuses a global name that is neither a string nor identifiers, of which an animation's has only one. */
export function checkName(name: unknown, what: "animation" | "font family"): asserts name is string {
  if (typeof name !== "string")
    fail(undefined, `${describe(name)} cannot name the ${what}.`, "Pass the name first, as a string.");
  const { mask } = trim(scan(name, undefined));
  const words = what === "animation" ? [mask] : mask.split(/\s+/);
  if (QUOTED.test(mask) || words.every((word) => IDENTIFIER.test(word))) return;
  fail(
    undefined,
    `\`${excerpt(name)}\` is not a valid name for the ${what}.`,
    `Put it in quotes: '"${excerpt(name)}"'.`,
  );
}
