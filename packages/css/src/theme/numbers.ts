import { noteNumber } from "@menthol/transform/rules";
import { excerpt } from "@menthol/transform/syntax";
import type { Token } from "./contract.ts";
import type { Mode, Values } from "./mode.ts";

function fixFor({ path, origin }: Token, amount: number): string {
  if (!origin) return `Write it with its unit, as \`"${amount}px"\`.`;
  const group = path.includes(".") ? path.slice(0, path.lastIndexOf(".")) : path;
  return `Name the unit where the file is read, in the \`units\` option: \`{ units: { "${excerpt(group)}": "px" } }\`.`;
}

/** Lets the checks know which tokens are bare numbers, in any mode or through aliases. Zero is a length too. */
export function noteNumbers(base: Values, modes: readonly Mode[]): void {
  const all = [base, ...modes.map(({ values }) => values)];
  const sources = new Map<Token, Token>();
  for (const token of base.keys()) {
    const chain = [token];
    for (let last = token; !sources.has(last);) {
      const {
        text,
        reads: [next],
      } = base.get(last)!;
      if (next && text === `var(${next.variable})`) chain.push((last = next));
      else sources.set(last, last);
    }
    const source = sources.get(chain.at(-1)!)!;
    for (const step of chain) sources.set(step, source);
    const amount = all.map((values) => Number(values.get(source)?.text)).find(Boolean);
    noteNumber(
      token.variable,
      amount ? { path: token.path, amount, fix: fixFor(source, amount) } : undefined,
    );
  }
}
