import { warn } from "@menthol/transform/rules";
import { type At, pathOf, type Problem, StyleError, StyleWarning } from "@menthol/transform/syntax";

/** Gathers all that is wrong with a set of tokens, so that one run reports it. */
export class Findings {
  readonly #errors = new Map<string, StyleError>();
  readonly #warnings = new Map<string, { readonly at: At; problem: Problem }>();
  #hasEnded = false;

  get hasErrors(): boolean {
    return this.#errors.size > 0;
  }

  /** The result of `task`, unless it meets a mistake. */
  attempt<T>(task: () => T): T | undefined {
    try {
      return task();
    } catch (error) {
      if (!(error instanceof StyleError) || this.#hasEnded) throw error;
      this.#errors.set(error.keyPath.join() + error.reason, error);
      return undefined;
    }
  }

  /** For a check of a limit, past which no other attempt may go on. */
  endIf(check: () => void): void {
    this.#hasEnded = true;
    check();
    this.#hasEnded = false;
  }

  warn(at: At, code: string, reason: string, fix: string): void {
    this.#warnings.set(pathOf(at).join() + reason, { at, problem: { code, reason, fix } });
  }

  /** For what a tool writes all over a file, and one change mends: only the first place is named. */
  warnOfAll(at: At, code: string, reason: string, fix: string): void {
    const first = this.#warnings.get(reason);
    if (!first) this.#warnings.set(reason, { at, problem: { code, reason, fix } });
    else if (first.at?.entry?.[0] !== at?.entry?.[0])
      first.problem = { code, reason: `${reason} Other tokens have the same.`, fix };
  }

  /** Says the warnings, or throws the first error, whose `all` has every finding. */
  report(): void {
    const [errors, warnings] = [[...this.#errors.values()], [...this.#warnings.values()]];
    const [first] = errors;
    if (!first) return warnings.forEach(({ at, problem }) => warn(at, problem));
    const all = [...errors, ...warnings.map(({ at, problem }) => new StyleWarning(at, problem))];
    if (all.length === 1) throw first;
    // vanilla-extract's plugins show only a message, so that has them all too.
    const message = all.map((finding) => finding.message).join("\n\n");
    const whole = new StyleError(first.keyPath, first.reason, first.fix, first.suggestion);
    throw Object.defineProperties(whole, { message: { value: message }, all: { value: all } });
  }
}
