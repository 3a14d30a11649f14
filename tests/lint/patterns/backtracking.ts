import { check, type Parameters } from "recheck";
import type { Finding, Pattern } from "./find.ts";

/**
 * recheck fuzzes what its automata cannot express, such as a lookaround. By default it then takes a slow run
 * for an attack, so a busy machine would change the verdict. These count steps alone: at 100,000 characters,
 * a linear pattern stays far under the limit and a quadratic one goes far over it.
 */
const PARAMETERS: Parameters = {
  seedingTimeout: null,
  incubationTimeout: null,
  attackTimeout: null,
  maxAttackStringSize: 100_000,
  attackLimit: 20_000_000,
  timeout: 120_000,
};

/**
 * recheck judges one search. With the flag `g` there is one for each match, and each may read to the end of
 * the text, as `/a*b|a/g` does in `aaa`. This pattern makes all of them in one.
 */
function allSearches({ source, flags }: Pattern): [source: string, flags: string] {
  if (flags.includes("y")) return [`(?:${source})*`, flags.replace("g", "")];
  return [`(?:${source}|[^])*`, flags.replace("g", "y")];
}

async function faultOf(pattern: Pattern, parameters: Parameters): Promise<string | undefined> {
  const settings = { ...PARAMETERS, ...parameters };
  let result = await check(pattern.source, pattern.flags, settings);
  if (result.status === "safe" && pattern.flags.includes("g"))
    result = await check(...allSearches(pattern), settings);
  if (result.status === "safe") return undefined;
  if (result.status === "unknown") return `cannot be checked (${Object.values(result.error).join(": ")})`;
  return `takes ${result.complexity.type} time on ${result.attack.pattern}`;
}

/** The patterns that recheck does not find to be linear, those on which it gives up included. */
export async function findSlow(
  patterns: readonly Pattern[],
  parameters: Parameters = {},
): Promise<Finding[]> {
  const faults = new Map<string, string | undefined>();
  const findings: Finding[] = [];
  for (const pattern of patterns) {
    const { file, line, source, flags } = pattern;
    const written = `/${source}/${flags}`;
    if (!faults.has(written)) faults.set(written, await faultOf(pattern, parameters));
    const fault = faults.get(written);
    if (fault)
      findings.push({ file, line, message: `${written} ${fault}. Rewrite it, or use string methods.` });
  }
  return findings;
}
