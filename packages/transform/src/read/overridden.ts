import { shorthandProperties } from "@menthol/additional-types/tables";
import { warn } from "../check/inspector.ts";
import type { Block, Declaration } from "../model/tree.ts";
import { writtenText } from "../values/raw.ts";

function sets(shorthand: string, longhand: string): boolean {
  const parts: readonly string[] = Object.hasOwn(shorthandProperties, shorthand)
    ? shorthandProperties[shorthand as keyof typeof shorthandProperties]
    : [];
  return parts.some((part) => part === longhand || sets(part, longhand));
}

function overlap({ property: a }: Declaration, { property: b }: Declaration): boolean {
  return sets(a.name, b.name) || sets(b.name, a.name);
}

/** A merge may hold lists of fallbacks. */
function isImportant(input: unknown, depth = 2): boolean {
  if (!Array.isArray(input)) return writtenText(input).includes("!");
  return depth > 0 && input.some((one) => isImportant(one, depth - 1));
}

/** A value takes the place of the one that it replaces, and so may stand ahead of what an earlier object sets. */
export function warnOfOverridden({ declarations, children }: Block): void {
  declarations.forEach((loser, index) => {
    if (!loser.replaced || loser.property.custom) return;
    const winner = declarations.findLast(
      (other, i) => i > index && other.part < loser.part && overlap(other, loser),
    );
    if (!winner || isImportant(loser.input)) return;
    const [lost, won] = [loser.property.name, winner.property.name];
    warn(loser, {
      code: "overridden",
      reason: `\`${won}\` of an earlier object overrides this \`${lost}\`, which takes the place of the first \`${lost}\`.`,
      fix: `Remove the first \`${lost}\`, or write both as longhands.`,
    });
  });
  children.forEach(warnOfOverridden);
}
