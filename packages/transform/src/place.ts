import { type KeyPath, StyleError } from "./error.ts";
import { trimEnd } from "./text/trim-end.ts";

/** A key path as a linked list, so that walking a style costs no array for each key. */
export interface Place {
  readonly up: Place | undefined;
  readonly key: string | number;
}

export type At = Place | undefined;

export function pathOf(at: At): KeyPath {
  const path: (string | number)[] = [];
  for (let step = at; step; step = step.up) path.push(step.key);
  return path.reverse();
}

/** In vanilla-extract, these keep two entries of one selector apart. */
export function trailingSpaces(at: At): string {
  const key = String(at?.key);
  return " ".repeat(key.length - trimEnd(key).length);
}

export function fail(at: At, reason: string, fix: string, suggestion?: string): never {
  throw new StyleError(pathOf(at), reason, fix, suggestion);
}
