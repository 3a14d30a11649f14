import { describe, type Input, isAbsent } from "@menthol/transform/rules";
import { fail } from "@menthol/transform/syntax";
import { generateIdentifier } from "@vanilla-extract/css";
import { appendCss, registerClassName } from "@vanilla-extract/css/adapter";
import { currentFile } from "../file-scope.ts";
import { Findings } from "../findings.ts";
import { checkOptionNames, expectObject } from "../options.ts";
import { conditionOf } from "./conditions.ts";
import { Contract, nameOf, varsOf } from "./contract.ts";
import { checkCycles } from "./cycles.ts";
import { type Mode, readMode, type Values } from "./mode.ts";
import { noteNumbers } from "./numbers.ts";
import { writeRules } from "./rules.ts";
import type { Theme, ThemeOptions, Tokens } from "./types.ts";
import { readValue } from "./value.ts";

const PREFIX = /^(?!-)[\w-]*$/;
const MODE_NAME = /^[\p{L}\p{N}_ -]+$/u;

function readOptions(options: unknown): { modes: Input; prefix: string | undefined } {
  expectObject(options, "the options of a theme", "{ modes: { dark } }", undefined);
  checkOptionNames(Object.keys(options), "theme", ["modes", "prefix"]);
  const { modes = {}, prefix } = options;
  expectObject(modes, "a set of modes", "{ dark: { ... } }", { up: undefined, key: "modes" });
  if (prefix === undefined || (typeof prefix === "string" && PREFIX.test(prefix))) return { modes, prefix };
  return fail(
    { up: undefined, key: "prefix" },
    `${describe(prefix)} cannot start the name of a variable.`,
    'Use letters, digits, `_` and `-`, without the leading dashes: "app".',
  );
}

/**
 * Declares tokens as CSS variables on `:root`, with modes that override some of them on any subtree.
 *
 * @param debugId A readable part for the names in development. Menthol's plugins infer it.
 * @example
 * export const { vars, modes } = theme(
 *   { color: { ink: "#111", link: "{color.ink}" } },
 *   { modes: { dark: { color: { ink: "#eee" } } } },
 * );
 * export const link = css({ color: vars.color.link });
 */
export function theme<T extends Tokens, Mode extends string = never>(
  tokens: T,
  options?: ThemeOptions<T, Mode>,
  debugId?: string,
): Theme<T, Mode>;
export function theme(tokens: unknown, options: unknown = {}, debugId?: string): object {
  const file = currentFile("theme");
  expectObject(tokens, "a group of tokens", '{ color: { ink: "#111" } }', undefined);
  const { modes: overrides, prefix } = readOptions(options);
  const label = debugId ? [nameOf(debugId)] : [];

  const findings = new Findings();
  const contract = new Contract(tokens, findings, (words) => {
    if (prefix !== undefined) return `--${(prefix ? [prefix, ...words] : words).join("-")}`;
    return `--${generateIdentifier({ debugId: [...label, ...words].join("-"), debugFileName: false })}`;
  });
  const base: Values = new Map();
  for (const token of contract.tokens.values()) {
    const value = findings.attempt(() => readValue(token, contract, findings));
    base.set(token, value ?? { text: "", reads: [], at: token.at });
  }
  findings.attempt(() => checkCycles(base, base));
  // A cycle of the base would be found again in each mode.
  const isSound = !findings.hasErrors;

  function toMode(name: string): Mode {
    const at = { up: { up: undefined, key: "modes" }, key: name };
    if (!MODE_NAME.test(name))
      fail(at, "this cannot name a mode.", "Use letters, digits, spaces, `_` and `-`.");
    const values = readMode(isAbsent(overrides[name]) ? {} : overrides[name], contract, at, findings);
    if (isSound) findings.attempt(() => checkCycles(values, base));
    const className = generateIdentifier([...label, nameOf(name)].join("_"));
    registerClassName(className, file);
    return { name, className, values };
  }
  const others = Object.keys(overrides).filter((name) => name !== "light");
  const modes = [toMode("light"), ...others.map(toMode)] as const;
  findings.report();
  noteNumbers(base, modes);

  for (const rule of writeRules(base, modes)) appendCss({ type: "global", ...rule }, file);
  return {
    vars: varsOf(contract.root),
    modes: Object.fromEntries(modes.map(({ name, className }) => [name, className])),
    conditions: Object.fromEntries(modes.map((mode) => [mode.name, conditionOf(mode, modes)])),
  };
}
