import { type At, fail } from "./place.ts";

export const MAX_DEPTH = 64;
export const MAX_GROWTH = 4096;
const MAX_GROWN_LENGTH = 16_000_000;

export function checkDepth(depth: number, at: At): void {
  if (depth <= MAX_DEPTH) return;
  fail(
    at,
    `this nests deeper than the limit of ${MAX_DEPTH} levels.`,
    "Flatten it, and check that nothing in it contains itself.",
  );
}

export function checkGrowth(count: number, what: string, at: At): void {
  if (count <= MAX_GROWTH) return;
  fail(at, `this grows past the limit of ${MAX_GROWTH} ${what}.`, "Write out only the ones that you need.");
}

/** Few pieces can still be huge ones, each a doubling of the last. */
export function checkGrownLength(length: number, at: At): void {
  if (length <= MAX_GROWN_LENGTH) return;
  fail(at, `this grows past the limit of ${MAX_GROWN_LENGTH} characters.`, "Repeat less of it.");
}

/**
 * Stops objects that share their children from unfolding exponentially. A large style is fine, and so
 * is a mixin used many times; what is refused is a large object that is met again.
 */
export class RepeatGuard {
  #visits = 0;
  #seen: Set<object> | undefined;
  #repeated: object | undefined;
  #repeatStart = 0;

  enter(object: object, at: At): void {
    if (++this.#visits <= MAX_GROWTH) return;
    this.#seen ??= new Set();
    if (this.#repeated) checkGrowth(this.#visits - this.#repeatStart, "blocks from one repeated object", at);
    else if (this.#seen.has(object)) [this.#repeated, this.#repeatStart] = [object, this.#visits];
    else this.#seen.add(object);
  }

  leave(object: object): void {
    if (this.#repeated === object) this.#repeated = undefined;
  }
}
