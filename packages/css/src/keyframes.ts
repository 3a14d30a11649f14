import type { KeyframesRule } from "@menthol/transform";
import { Definitions, inCurrentFile, type Lexicon, writeKeyframes } from "@menthol/transform/rules";
import * as vanilla from "@vanilla-extract/css";
import { currentFile } from "./file-scope.ts";
import { checkName } from "./names.ts";

function write(
  frames: unknown,
  debugId: string | undefined,
  lexicon: Lexicon | undefined,
): Parameters<typeof vanilla.keyframes>[0] {
  return writeKeyframes(
    frames,
    new Definitions(inCurrentFile(debugId), lexicon).options(undefined),
    undefined,
  ) as never;
}

export function makeKeyframes(frames: unknown, debugId: string | undefined, lexicon?: Lexicon): string {
  currentFile("keyframes");
  return vanilla.keyframes(write(frames, debugId, lexicon), debugId);
}

export function addGlobalKeyframes(name: string, frames: unknown, lexicon?: Lexicon): void {
  currentFile("globalKeyframes");
  checkName(name, "animation");
  vanilla.globalKeyframes(name, write(frames, undefined, lexicon));
}

/**
 * Defines a scoped animation, and returns its name.
 *
 * @example
 * const fade = keyframes({ from: { opacity: 0 }, to: { opacity: 1 } });
 * export const toast = css({ animation_: [fade, "200ms"] });
 */
export function keyframes(frames: KeyframesRule, debugId?: string): string {
  return makeKeyframes(frames, debugId);
}

/**
 * Defines an animation under a name of your choice.
 *
 * @example
 * globalKeyframes("spin", { to: { rotate: "1turn" } });
 */
export function globalKeyframes(name: string, frames: KeyframesRule): void {
  addGlobalKeyframes(name, frames);
}
