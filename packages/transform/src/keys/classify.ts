import { excerpt } from "../errors/error.ts";
import { memo } from "../text/memo.ts";
import { type At, fail } from "../errors/place.ts";
import { type AtRule, type AtRuleMap, parseAtKey } from "./at-rules.ts";
import { parseProperty, type Property } from "./properties.ts";
import { parseSelectorKey, type SelectorKey } from "./selectors.ts";

/** What a key of a style is, whatever its value. */
export type Key =
  | Property
  | SelectorKey
  | AtRule
  | AtRuleMap
  | { readonly type: "selectors" }
  | { readonly type: "vars" }
  | { readonly type: "base" };

/** Under a property, a key that extends its name. */
export const NESTED_NAME: RegExp = /^[A-Z][A-Za-z\d]*[$_]?$/;
/** A key that is meant as a selector or an at-rule, whether or not it is a valid one. */
export const CONDITION: RegExp = /^\s*[_:[@]|&/;

export const classifyKey: (key: string, at: At) => Key = memo((key, at) => {
  if (key === "selectors" || key === "vars" || key === "base") return { type: key };
  if (key.startsWith("@")) return parseAtKey(key, at);
  const property = parseProperty(key, at);
  if (property) return property;
  if (/^\s*[_:[]|&/.test(key)) return parseSelectorKey(key, at);

  const quoted = `\`${excerpt(key)}\``;
  if (/^(?:\$|--|var\()/.test(key)) {
    fail(at, `${quoted} is not a variable's name.`, "Write `$name`, `--name`, or the result of createVar().");
  }
  if (/^[\w-]*$/.test(key) || key.trim() !== key) {
    fail(at, `${quoted} is not a property's name.`, "Write a CSS property in camelCase or kebab-case.");
  }
  return fail(
    at,
    `${quoted} is not a property, and a selector needs a \`&\`.`,
    `Write "&${excerpt(key)}" or "${excerpt(key)} &", or style other elements in \`globals\` or globalCss().`,
  );
});
