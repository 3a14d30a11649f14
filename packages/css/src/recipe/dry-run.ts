import { type ClassOptions, inspecting, writeClassRule } from "@menthol/transform/rules";
import { mayBeClass } from "../class.ts";
import type { Part } from "./options.ts";

/** The rule of a class that has no name yet. Nothing is registered, and the checks see none of it. */
export function dryRun(parts: Part[], options: Partial<ClassOptions>): Record<string, unknown> {
  const classes = { own: undefined, mayBeClass };
  return inspecting(undefined, () =>
    writeClassRule(parts, { classes, register: () => "name", takeGlobals() {}, ...options }),
  );
}
