import { MAY_HAVE_STYLES, NO_COMPONENT_ID } from "@menthol/compiler/build";

export interface Turbopack {
  readonly rules?: Record<string, unknown>;
  readonly conditions?: Record<string, unknown>;
}

const SCRIPTS = "{ts,tsx,mts,cts,js,jsx,mjs,cjs}";
const CONDITION = "#menthol";

/** Turbopack's settings with our rules. A loader runs in another process, so it gets as few files as can be. */
export function withRules(given: Turbopack, loaders: object[], version = "16.0"): Turbopack {
  const rules = { ...given.rules, [`*.css.${SCRIPTS}`]: { loaders }, "style.menthol.css": { loaders } };
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const content = MAY_HAVE_STYLES;
  if (major >= 16) {
    const condition = { all: [{ not: "foreign" }, { not: { path: NO_COMPONENT_ID } }, { content }] };
    return { ...given, rules: { [`*.${SCRIPTS}`]: { condition, loaders }, ...rules } };
  }
  const rule = { foreign: false, default: { loaders } };
  if (minor < 5) return { ...given, rules: { [`*.${SCRIPTS}`]: rule, ...rules } };
  const path = /(?<!\.css)\.(?:[cm]?[jt]s|[jt]sx)$/;
  return {
    ...given,
    conditions: { ...given.conditions, [CONDITION]: { path, content } },
    rules: { [CONDITION]: rule, ...rules },
  };
}
