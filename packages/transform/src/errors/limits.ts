import { type At, fail } from "./place.ts";

const MAX_DEPTH = 64;
const MAX_GROWTH = 4096;
const MAX_GROWN_LENGTH = 16_000_000;
const MAX_PIECES = 200_000;

export function checkDepth(depth: number, at: At): void {
  if (depth <= MAX_DEPTH) return;
  fail(
    at,
    `this nests deeper than the limit of ${MAX_DEPTH} levels.`,
    "Flatten it, and check that nothing in it contains itself.",
  );
}

export function checkChain(length: number, at: At): void {
  if (length <= MAX_DEPTH) return;
  fail(
    at,
    `this chain of references is longer than the limit of ${MAX_DEPTH} links.`,
    "Give one of them a value of its own.",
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

/** Growth adds up: many keys that each keep within the limits must not exhaust the memory together. */
export class Budget {
  #pieces = 0;
  #length = 0;

  spend(pieces: number, length: number, at: At): void {
    checkGrownLength((this.#length += length), at);
    if ((this.#pieces += pieces) <= MAX_PIECES) return;
    fail(
      at,
      `with this, the style grows past the limit of ${MAX_PIECES} values, selectors and repeated keys.`,
      "Repeat less of it, or split it into several styles.",
    );
  }
}

/**
 * Stops objects that share their children from unfolding exponentially. A large style is fine, and so
 * is a mixin used many times; what is refused is a large object that is met again, or too many repeats.
 */
export class RepeatGuard {
  readonly budget: Budget = new Budget();
  #visits = 0;
  #keys = 0;
  #seen: Set<object> | undefined;
  #repeated: object | undefined;
  #repeatStart = 0;

  enter(object: object, at: At): void {
    if (++this.#visits + this.#keys <= MAX_GROWTH) return;
    this.#seen ??= new Set();
    if (this.#repeated) checkGrowth(this.#visits - this.#repeatStart, "blocks from one repeated object", at);
    else if (this.#seen.has(object)) [this.#repeated, this.#repeatStart] = [object, this.#visits];
    else this.#seen.add(object);
    this.countKey(at);
  }

  /** For each key or entry of the object that was entered last. */
  countKey(at: At): void {
    this.#keys++;
    if (this.#repeated) this.budget.spend(1, 0, at);
  }

  leave(object: object): void {
    if (this.#repeated === object) this.#repeated = undefined;
  }
}
