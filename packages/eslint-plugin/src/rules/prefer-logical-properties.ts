import { isKnownProperty, toKebabCase } from "@menthol/transform/rules";
import type { Rule } from "eslint";
import { type Change, type Check, defineRule, STRINGS } from "../rule.ts";
import { renameKey } from "../source/rename.ts";
import { type Block, blocksOf, entriesOf, type Entry, propertyOf } from "../styles/tree.ts";
import { matchesProperty } from "../values/patterns.ts";
import { valuesOf } from "../values/written.ts";

interface Options {
  allow: string[];
}

const SIDES = { Top: "BlockStart", Bottom: "BlockEnd", Left: "InlineStart", Right: "InlineEnd" } as const;
const CORNERS = {
  TopLeft: "StartStart",
  TopRight: "StartEnd",
  BottomLeft: "EndStart",
  BottomRight: "EndEnd",
} as const;
const SIZES = { Width: "InlineSize", Height: "BlockSize" } as const;
const WORDS: Readonly<Record<string, string>> = { ...CORNERS, ...SIDES, ...SIZES, X: "Inline", Y: "Block" };

const PHYSICAL_WORD = new RegExp(`(?:${Object.keys(WORDS).join("|")})(?![a-z])`);
const WHOLE_NAMES = new Map([
  ...Object.entries(SIDES).map(([side, logical]) => [side.toLowerCase(), `inset${logical}`] as const),
  ["width", "inlineSize"],
  ["height", "blockSize"],
]);

const KEYWORDS = new Map([
  ["textAlign left", "start"],
  ["textAlign right", "end"],
  ["float left", "inline-start"],
  ["float right", "inline-end"],
  ["clear left", "inline-start"],
  ["clear right", "inline-end"],
  ["resize horizontal", "inline"],
  ["resize vertical", "block"],
]);

/** The property that does the same in text that runs from left to right, if CSS has one. */
function logicalName(name: string): string | undefined {
  const logical = WHOLE_NAMES.get(name) ?? name.replace(PHYSICAL_WORD, (word) => WORDS[word]!);
  // Drafts have logical background positions and repeats, which no browser does.
  return logical !== name && isKnownProperty(logical) && !name.startsWith("background") ? logical : undefined;
}

/** The key that spells `logical` in this block, as the entry's own key is spelt. */
function keyFor(entry: Entry, logical: string, { role }: Block): string | undefined {
  const merge = /[$_]?$/.exec(entry.name)![0];
  if (role.is !== "value") return (entry.name.includes("-") ? toKebabCase(logical) : logical) + merge;
  return logical.startsWith(role.property.name)
    ? logical.slice(role.property.name.length) + merge
    : undefined;
}

function checkKey(entry: Entry, block: Block, { source, report }: Check<Options>): void {
  const { name } = propertyOf(entry)!;
  const logical = logicalName(name);
  if (!logical || entry.node.type !== "Property") return;
  // In `borderTop: { Width }`, the outer key is the one to change.
  if (block.role.is === "value" && logicalName(block.role.property.name)) return;

  const key = keyFor(entry, logical, block);
  const keepsNested = entriesOf(entry.value).every((inner) => {
    const nested = propertyOf(inner)?.name;
    return nested === undefined || logicalName(nested)?.startsWith(logical);
  });
  const isFree = !block.entries.some((other) => other.name === key);
  const edit = key !== undefined && keepsNested && isFree && renameKey(entry.node, key, source);
  const changes: Change[] = edit ? [{ label: `Write \`${key}\`.`, edits: [edit] }] : [];
  report({ at: entry.node.key, message: `Use \`${logical}\` in place of \`${name}\`.`, changes });
}

export const preferLogicalProperties: Rule.RuleModule = defineRule<Options>({
  description: "Prefer properties and keywords that follow the direction of the text",
  type: "suggestion",
  options: { allow: STRINGS },
  check(styles, check) {
    const { source, report, options } = check;
    const isAllowed = (name: string): boolean =>
      options.allow?.some((one) => matchesProperty(one, name)) ?? false;
    for (const block of styles.flatMap(({ root }) => blocksOf(root))) {
      for (const entry of block.entries) {
        const property = propertyOf(entry);
        if (property && !isAllowed(property.name)) checkKey(entry, block, check);
      }
    }
    for (const { property, text, start } of valuesOf(styles, source)) {
      const word = /^[a-z]+(?=\s*(?:!|$))/.exec(text)?.[0] ?? "";
      const logical = KEYWORDS.get(`${property.name} ${word}`);
      if (!logical || isAllowed(property.name)) continue;
      const range: [number, number] = [start, start + word.length];
      report({
        at: range,
        message: `Use \`${logical}\` in place of \`${word}\`.`,
        changes: [{ label: `Write \`${logical}\`.`, edits: [{ range, text: logical }] }],
      });
    }
  },
});
