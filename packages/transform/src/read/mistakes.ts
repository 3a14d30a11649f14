import { excerpt } from "../errors/error.ts";
import { describe } from "../model/input.ts";
import { AT_RULE_KINDS } from "../keys/at-rules.ts";
import { isKnownProperty, type Property } from "../keys/properties.ts";
import { lookUpPseudo, pseudoKeys } from "../keys/pseudos.ts";
import { type At, fail, type Place } from "../errors/place.ts";
import { nearest, offer } from "../errors/suggest.ts";

export function notAnObject(value: unknown, expected: string, at: At): never {
  const fix = Array.isArray(value)
    ? "Only a whole style can be composed from an array: spread the objects into one."
    : "Write an object here, or `undefined` to leave it out.";
  return fail(at, `this takes ${expected}, not ${describe(value)}.`, fix);
}

/** An object stands under a word that is no property, as in `svg: { fill }` or `hover: { color }`. */
function notAProperty(word: string, at: Place): never {
  const meant =
    [`_${word}`, `__${word}`].find((key) => pseudoKeys().has(key)) ??
    nearest(word, ["selectors", "vars", "globals"]);
  const atRule = AT_RULE_KINDS.find((kind) => kind === `@${word}`);
  const fix =
    (meant ?? atRule)
      ? `Did you mean \`${meant ?? atRule}\`?`
      : `A nested selector needs a \`&\`. To style \`${excerpt(word)}\` elements inside a class, write \`globals: { "& ${excerpt(word)}": { ... } }\` or use globalCss().`;
  return fail(
    at,
    `\`${excerpt(word)}\` is not a property or a condition, so it cannot hold a style.`,
    fix,
    meant ?? atRule,
  );
}

/** In a project that names conditions, an unknown `_name` may be a slip for one of them or for a pseudo. */
export function checkNamedCondition(key: string, conditions: ReadonlyMap<string, unknown>, at: Place): void {
  if (conditions.size === 0 || !/^_[A-Za-z\d][\w-]*$/.test(key) || lookUpPseudo(key)) return;
  const names = [...conditions.keys()];
  const meant = nearest(key, [...names, ...pseudoKeys().keys()]);
  fail(
    at,
    `\`${excerpt(key)}\` is not a condition of this project, or a known pseudo-class.`,
    meant ? `Did you mean \`${meant}\`?` : offer(key, names, "Add it to the `conditions` of createCss()."),
    meant,
  );
}

/** A named condition with a selector in it stands outside any selector. */
export function needsElement(condition: string, at: At): never {
  return fail(
    at,
    `\`${condition}\` needs an element to apply to.`,
    "Put it in the style object of a selector.",
  );
}

/** A key under a property is none of `base`, a capitalised name and a condition. */
export function notACondition(property: Property, at: Place): never {
  const key = String(at.key);
  if (!property.custom && !isKnownProperty(property.name) && at.up?.key === property.name) {
    notAProperty(property.name, at.up);
  }
  const capitalised = key.charAt(0).toUpperCase() + key.slice(1);
  const meant = isKnownProperty(property.name + capitalised.replace(/[$_]$/, ""))
    ? capitalised
    : key === "default"
      ? "base"
      : ([`_${key}`, `__${key}`].find((pseudo) => pseudoKeys().has(pseudo)) ?? nearest(key, ["base"]));
  const fix = /^(?:from|to)$|%$/.test(key)
    ? "Frames belong under `animationName`."
    : "Use `base`, a pseudo such as `_hover`, a selector with `&`, an at-rule, or a capitalised part of a name such as `Top`.";
  return fail(
    at,
    `\`${excerpt(key)}\` is not a condition or a nested property of \`${excerpt(property.name)}\`.`,
    meant ? `Did you mean \`${meant}\`?` : fix,
    meant,
  );
}
