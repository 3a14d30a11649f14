import { sortedSet } from "./names.ts";
import { type Definition, webref } from "./sources.ts";

const outermost = webref.atrules.filter((rule) => !rule.for);

/** The drafts give these no syntax, or none at all since they are a vendor's. */
const UNLISTED = {
  "@starting-style": "rules",
  "@-moz-document": "rules",
  ...Object.fromEntries(["webkit", "moz", "o", "ms"].map((vendor) => [`@-${vendor}-keyframes`, "frames"])),
  "@viewport": "descriptors",
  "@-ms-viewport": "descriptors",
};

/** Nothing for the rules of mixins, which stand inside a style. */
function bodyOf({ name, syntax = "" }: Definition): string | undefined {
  if (syntax.includes("{ <qualified-rule-list> }")) return "frames";
  if (syntax.includes("{ <rule-list> }") || name === "@scope") return "rules";
  if (/\{ <declaration(?:-rule)?-list> \}$/.test(syntax)) return "descriptors";
  return syntax.endsWith(";") && !syntax.includes("{") ? "none" : undefined;
}

export const atRuleBodies: Record<string, string> = {
  ...Object.fromEntries(outermost.flatMap((rule) => (bodyOf(rule) ? [[rule.name, bodyOf(rule)!]] : []))),
  ...UNLISTED,
};

export const bareAtRules: string[] = sortedSet([
  ...outermost
    .filter(({ syntax = "" }) => /^@[\w-]+ (?:<[\w-]+>\? )?\{/.test(syntax))
    .map(({ name }) => name),
  "@starting-style",
  "@viewport",
  "@-ms-viewport",
]);

export const innerAtRules: string[] = sortedSet(
  webref.atrules.filter((rule) => rule.for).map(({ name }) => name),
);

function descriptorsOf(atRule: string): Definition[] {
  return outermost.find(({ name }) => name === atRule)!.descriptors!.filter(({ syntax }) => syntax);
}

export const descriptorSyntaxes: Record<string, Record<string, string>> = Object.fromEntries(
  outermost
    .filter((rule) => bodyOf(rule) === "descriptors" && rule.descriptors!.length > 0)
    .map(({ name }) => [name, Object.fromEntries(descriptorsOf(name).map((one) => [one.name, one.syntax!]))]),
);

export function featuresOf(atRule: string): Record<string, { syntax: string; isRange: boolean }> {
  return Object.fromEntries(
    descriptorsOf(atRule).map(({ name, syntax, type }) => [
      name,
      { syntax: syntax!, isRange: type === "range" },
    ]),
  );
}
