import { excerpt } from "../errors/error.ts";
import { readFlat } from "./flat.ts";
import { isAbsent, isInput } from "../model/input.ts";
import { type At, fail } from "../errors/place.ts";
import { notAnObject } from "../read/mistakes.ts";
import { isFrameSelector } from "../values/inline.ts";
import type { ResolveOptions } from "../values/resolver.ts";
import { type Output, writeDeclarations } from "../write/declarations.ts";

export function checkFrame(key: string, at: At): void {
  if (isFrameSelector(key)) return;
  fail(
    at,
    `\`${excerpt(key)}\` is not a frame.`,
    'Use `from`, `to` or a percentage such as "50%". Conditions go around the frames.',
  );
}

export function writeKeyframes(frames: unknown, options: ResolveOptions, up: At): Output {
  if (!isInput(frames)) notAnObject(frames, "an object of frames", up);
  const result: Output = {};
  for (const key in frames) {
    if (isAbsent(frames[key])) continue;
    const at = { up, key };
    checkFrame(key, at);
    result[key] = writeDeclarations(readFlat(frames[key], "a keyframe", options, at));
  }
  return result;
}
