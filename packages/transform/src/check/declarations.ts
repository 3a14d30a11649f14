import { descriptorSyntaxes } from "@menthol/additional-types/grammar";
import { propertyNames } from "@menthol/additional-types/tables";
import { excerpt } from "../errors/error.ts";
import { isKnownProperty } from "../keys/properties.ts";
import { memo } from "../text/memo.ts";
import { slipFor } from "../errors/suggest.ts";
import { toCamelCase, toCssName } from "../text/case.ts";
import { quoteContent } from "../values/content.ts";
import { withVanillaUnit } from "../keys/vanilla-keys.ts";
import { findList } from "./lists.ts";
import type { DeclarationSubject, Problem } from "./subject.ts";
import { descriptorSyntax, propertySyntax, type Syntax } from "./syntaxes.ts";
import { judgeValue } from "./values.ts";

/** These hold ordinary properties, alone or beside their descriptors. */
const HOLDS_PROPERTIES = /^@(?:page|position-try|top|bottom|left|right)\b/;
const SEPARATOR = "\0";

function syntaxFor(name: string, descriptorOf: string | undefined): Syntax | undefined {
  if (!descriptorOf) return propertySyntax(name);
  // They take what their prose says, or what another descriptor does.
  if (descriptorOf === "@property" || descriptorOf === "@function") return undefined;
  return (
    descriptorSyntax(descriptorOf, name) ??
    (HOLDS_PROPERTIES.test(descriptorOf) ? propertySyntax(name) : undefined)
  );
}

/** A name that is like no other may be newer than the grammar. */
function findMisspeltName(name: string, descriptorOf: string | undefined): Problem | undefined {
  const key = toCamelCase(name);
  if (isKnownProperty(key) || (descriptorOf && !Object.hasOwn(descriptorSyntaxes, descriptorOf)))
    return undefined;
  const known = descriptorOf
    ? Object.keys(descriptorSyntaxes[descriptorOf]!).map(toCamelCase)
    : propertyNames;
  const meant = known.includes(key) ? undefined : slipFor(key, known);
  if (meant === undefined) return undefined;
  const reason = `CSS has no ${descriptorOf ? "descriptor" : "property"} \`${excerpt(name)}\`, so browsers drop it.`;
  return { code: "unknown-property", reason, fix: `Did you mean \`${meant}\`?`, culprit: key };
}

/** A design system repeats few values many times. */
const judgeOne = memo((key): { readonly problem: Problem | undefined } => {
  const [descriptorOf, name, ...value] = key.split(SEPARATOR) as [string, string, ...string[]];
  const syntax = syntaxFor(name, descriptorOf);
  const misspelt = syntax || name.startsWith("--") ? undefined : findMisspeltName(name, descriptorOf);
  return { problem: misspelt ?? judgeValue(value.join(SEPARATOR), syntax) };
});

export function textsOf({ property, value, descriptorOf }: DeclarationSubject): readonly string[] {
  const texts = typeof value === "number" ? [withVanillaUnit(property, value)] : [value].flat();
  return property === "content" && !descriptorOf
    ? [value].flat().map((one) => quoteContent(String(one)))
    : texts;
}

export function judgeDeclaration(subject: DeclarationSubject): Problem | undefined {
  const { property, descriptorOf = "", guard } = subject;
  const name = toCssName(property).trim();
  // A vendor's property, or an old hack such as `*zoom`.
  if (!/^(?:--|[a-z])/.test(name)) return undefined;
  const texts = textsOf(subject);
  const problems = texts.map(
    (text) => judgeOne([descriptorOf, name, text].join(SEPARATOR), undefined).problem,
  );
  // Fallbacks are there for what some browser drops, and so is `@supports`.
  if (problems.every(Boolean)) {
    const problem = problems.at(-1);
    const isTested =
      guard.includes(`(${name}`) || (problem?.culprit !== undefined && guard.includes(problem.culprit));
    return isTested ? undefined : problem;
  }
  const syntax = texts.length > 1 && !problems.some(Boolean) ? syntaxFor(name, descriptorOf) : undefined;
  return syntax && findList(subject, texts, syntax);
}
