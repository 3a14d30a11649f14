import { type Input, type Lexicon, warn } from "@menthol/transform/rules";
import { type At, StyleError } from "@menthol/transform/syntax";
import { dryRun } from "./dry-run.ts";
import type { Part } from "./options.ts";

/**
 * The style beside a recipe's options, which follows those of `base`. A recipe that has such keys for another
 * purpose still has to build, so a mistake in them is a warning, and leaves them out. Unless it `isStrict`.
 */
export function topPart(
  style: Input,
  base: readonly Part[],
  lexicon: Lexicon | undefined,
  isStrict?: boolean,
): Part[] {
  if (Object.keys(style).length === 0) return [];
  const part = { style, at: undefined, continues: true };
  if (isStrict) return [part];
  try {
    dryRun([...base, part], { lexicon });
    return [part];
  } catch (error) {
    if (!(error instanceof StyleError)) throw error;
    // One in `base` is an error, when that is written.
    if (error.keyPath[0] === "base") return [part];
    const at = error.keyPath.reduce<At>((up, key) => ({ up, key }), undefined);
    const reason = `${error.reason} So the styles beside the recipe's options are left out.`;
    warn(at, { code: "unknown-option", reason, fix: error.fix });
    return [];
  }
}
