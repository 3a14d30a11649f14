import type { GlobalStyleRule } from "@vanilla-extract/css";
import { baseFlags, flagsOf } from "./conditions.ts";
import { declare, type Variables } from "./declarations.ts";
import type { Mode, Values } from "./mode.ts";

export interface Rule {
  readonly selector: string;
  readonly rule: GlobalStyleRule;
}

function selectorOf({ name, className }: Mode): string {
  return `.${className}, [data-theme="${name}"]`;
}

/** A mode that shares no token with `dark`, such as a density, is no choice between light and dark. */
function isChoice(mode: Mode, dark: Mode): boolean {
  return (
    mode.name === "light" ||
    (mode !== dark && [...mode.values.keys()].some((token) => dark.values.has(token)))
  );
}

/** `modes` starts with `light`. All selectors weigh the same, so on one element the later mode wins. */
export function writeRules(base: Values, modes: readonly [Mode, ...Mode[]]): Rule[] {
  const declared = declare(
    base,
    modes.map(({ values }) => values),
  );
  const rules: Rule[] = [];
  const add = (selector: string, vars: Variables, media?: string): void => {
    if (Object.keys(vars).length > 0)
      rules.push({ selector, rule: media ? { "@media": { [media]: { vars } } } : { vars } });
  };

  const hasFlags = modes.length > 1;
  const flags = hasFlags && baseFlags(base, modes);
  add(":root", declared.fixed);
  add(`:root, ${selectorOf(modes[0])}`, { ...declared.changing, ...flags });
  for (const [i, mode] of modes.entries()) {
    // The rule above already has the flags of a `light` that is the base.
    const isBase = i === 0 && mode.values.size === 0;
    const vars = { ...declared.modes[i], ...(hasFlags && !isBase && flagsOf(mode, modes)) };
    add(selectorOf(mode), vars);
    if (mode.name !== "dark") continue;
    const choices = modes.filter((other) => isChoice(other, mode)).map(selectorOf);
    add(`:root:where(:not(${choices.join(", ")}))`, vars, "(prefers-color-scheme: dark)");
  }
  return rules;
}
