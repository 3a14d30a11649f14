import type { Finding } from "../errors/compile-error.ts";
import { applyEdits } from "../load/edits.ts";
import type { Extracted, Rewritten } from "../results.ts";
import { editsOf } from "./app-module.ts";
import type { PlannedStyles } from "./plan.ts";
import { mapOfEdits } from "./source-map.ts";

/** For a component that the app gets as it is. */
export function untouched(warnings: readonly Finding[], mixins: Extracted["mixins"] = new Map()): Extracted {
  return { body: "", imports: [], stylesheets: [], buildTimeExports: [], warnings, mixins };
}

export function rewriter(
  file: string,
  { cut: { text }, rewrite }: PlannedStyles,
  values: ReadonlyMap<string, string>,
): (preamble: string) => Rewritten {
  return (preamble) => {
    const edits = editsOf(text, rewrite, preamble, values);
    return { code: applyEdits(text, edits), map: () => mapOfEdits(file, text, edits) };
  };
}
