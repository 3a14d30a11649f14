/** The keys and array indexes that lead from a style object to one place in it. */
export type KeyPath = readonly (string | number)[];

const PLAIN_KEY = /^[\w$-]+$/;
const LONGEST_QUOTE = 80;
const MOST_STEPS = 8;

/** Shortens a user's text so that a message stays readable. */
export function excerpt(text: string): string {
  const line = text.slice(0, LONGEST_QUOTE + 1).replace(/\s+/g, " ");
  return text.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line;
}

function formatPath(keyPath: KeyPath): string {
  const steps = keyPath.map((key) =>
    typeof key === "number" ? `[${key}]` : PLAIN_KEY.test(key) ? excerpt(key) : `"${excerpt(key)}"`,
  );
  if (steps.length > MOST_STEPS) steps.splice(MOST_STEPS / 2, steps.length - MOST_STEPS, "…");
  return steps.join(" › ");
}

/**
 * A mistake in a style: where it is, what is wrong, and what to do about it.
 *
 * @example
 * try {
 *   transform({ _hovr: { color: "teal" } });
 * } catch (error) {
 *   if (error instanceof StyleError) console.log(error.keyPath, error.suggestion); // ["_hovr"] "_hover"
 * }
 */
export class StyleError extends Error {
  override readonly name = "StyleError";
  readonly keyPath: KeyPath;
  readonly reason: string;
  readonly fix: string;
  /** The key that was probably meant in place of the last one of `keyPath`. */
  readonly suggestion: string | undefined;

  constructor(keyPath: KeyPath, reason: string, fix: string, suggestion?: string) {
    const where = keyPath.length > 0 ? `In \`${formatPath(keyPath)}\`: ` : "In this style: ";
    super(`${where}${reason}\n${fix}`);
    this.keyPath = keyPath;
    this.reason = reason;
    this.fix = fix;
    this.suggestion = suggestion;
  }
}
