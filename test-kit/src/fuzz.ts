function integerFrom(variable: string, fallback: number): number {
  const text = process.env[variable];
  if (!text) return fallback;
  if (!/^-?\d+$/.test(text)) throw new Error(`${variable} must be an integer, but is "${text}".`);
  return Number(text);
}

/**
 * Parameters for `fc.assert` that make a property test repeat exactly. To search further, set
 * `FUZZ_SEED` and `FUZZ_RUNS`.
 *
 * @example
 * fc.assert(fc.property(fc.string(), (text) => { ... }), fuzz(500));
 */
export function fuzz(runs: number): { seed: number; numRuns: number } {
  return { seed: integerFrom("FUZZ_SEED", 1), numRuns: integerFrom("FUZZ_RUNS", runs) };
}
