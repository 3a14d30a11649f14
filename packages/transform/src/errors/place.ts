import { type KeyPath, StyleError } from "./error.ts";
import { trimEnd } from "../text/trim-end.ts";

/** A key path as a linked list, so that walking a style costs no array for each key. */
export interface Place {
  readonly up: Place | undefined;
  readonly key: string | number;
  /** Set where the value may come from a JSON file, whose line the compiler then finds. */
  readonly entry?: Entry | undefined;
}

/** A key of an object, or an index of an array. */
export type Entry = readonly [holder: object, key: string | number];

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

/** Gives an error the `entries` of the places that lead to it, innermost first. */
export function withEntries(error: StyleError, at: At): StyleError {
  const entries: Entry[] = [];
  for (let step = at; step; step = step.up) if (step.entry) entries.push(step.entry);
  return entries.length > 0 ? Object.defineProperty(error, "entries", { value: entries }) : error;
}

export function fail(at: At, reason: string, fix: string, suggestion?: string): never {
  throw withEntries(new StyleError(pathOf(at), reason, fix, suggestion), at);
}
