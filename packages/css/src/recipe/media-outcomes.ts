import type { AtRule } from "@menthol/transform/rules";

export type Media = Extract<AtRule, { kind: "@media" }>;

/** What a term of a query asks about one quantity of a device. */
interface Test {
  /** Terms on different axes are taken to be independent, which at worst adds a range that never matches. */
  readonly axis: string;
  readonly threshold: number;
  holds(value: number): boolean;
}

const PREFIXED = /^\(\s*(min|max)-(width|height)\s*:\s*(\d+(?:\.\d+)?|\.\d+)([a-z]*)\s*\)$/i;
const COMPARED = /^\(\s*(width|height)\s*([<>]=?)\s*(\d+(?:\.\d+)?|\.\d+)([a-z]*)\s*\)$/i;
const NEGATED = /^\(\s*not\s+(\([^()]*\))\s*\)$/i;

function compare(feature: string, operator: string, digits: string, unit: string): Test {
  const threshold = Number(digits);
  return {
    // In a media query `em` and `rem` are both the initial font size, which a user can change.
    axis: `${feature} ${unit || "px"}`.toLowerCase().replace("rem", "em"),
    threshold,
    holds: (value) =>
      value === threshold ? operator.endsWith("=") : value > threshold === operator.startsWith(">"),
  };
}

function testOf(term: string): Test {
  const negated = NEGATED.exec(term);
  if (negated) {
    const test = testOf(negated[1]!);
    return { ...test, holds: (value) => !test.holds(value) };
  }
  const prefixed = PREFIXED.exec(term);
  if (prefixed)
    return compare(prefixed[2]!, /min/i.test(prefixed[1]!) ? ">=" : "<=", prefixed[3]!, prefixed[4]!);
  const compared = COMPARED.exec(term);
  if (compared) return compare(compared[1]!, compared[2]!, compared[3]!, compared[4]!);
  return { axis: term, threshold: 0, holds: (value) => value > 0 };
}

/** A value on each threshold, and in each gap around them. */
function samples(tests: readonly Test[]): number[] {
  const thresholds = tests.map(({ threshold }) => threshold).sort((a, b) => a - b);
  return [-1, ...thresholds.flatMap((value, i) => [value, (value + (thresholds[i + 1] ?? value + 2)) / 2])];
}

function distinct<T>(values: readonly T[]): T[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

/**
 * Each combination of the conditions that a device may meet, as a list of which hold: for `min-width`
 * breakpoints, one more than there are. Nothing if there are more than `most`.
 */
export function outcomesOf(conditions: readonly Media[], most: number): boolean[][] | undefined {
  const queries = conditions.flatMap((condition, index) =>
    condition.queries.map(({ type, terms }) => ({ index, type, tests: terms.map(testOf) })),
  );
  const tests = queries.flatMap((query) => query.tests);

  // A state says which queries can still hold, given the axes so far.
  let states = distinct(
    ["screen", "print"].map((device) => queries.map(({ type }) => type === "all" || type === device)),
  );
  for (const axis of new Set(tests.map((test) => test.axis))) {
    const values = samples(tests.filter((test) => test.axis === axis));
    const narrow = (state: boolean[], value: number): boolean[] =>
      queries.map(
        (query, i) => state[i]! && query.tests.every((test) => test.axis !== axis || test.holds(value)),
      );
    states = distinct(states.flatMap((state) => values.map((value) => narrow(state, value))));
    if (states.length > most ** 2) return undefined;
  }
  const outcomes = distinct(
    states.map((state) =>
      conditions.map((_, index) => queries.some((query, i) => query.index === index && state[i])),
    ),
  );
  return outcomes.length > most ? undefined : outcomes;
}

/** False only if it is certain that no device meets the condition. */
export function canHold(condition: Media): boolean {
  return outcomesOf([condition], 8)?.some(([holds]) => holds) ?? true;
}
