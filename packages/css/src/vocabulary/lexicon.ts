import {
  classifyKey,
  CONDITION,
  currentInspector,
  describe,
  isAbsent,
  type Lexicon,
  parseAtRule,
} from "@menthol/transform/rules";
import { excerpt, fail, type Place } from "@menthol/transform/syntax";
import { requireAtomMaker } from "../atomic/class.ts";
import { mergeAtoms } from "../atomic/install.ts";
import { entriesOf, type Written } from "../entries.ts";
import { checkOptionNames } from "../options.ts";
import { readTokens } from "./tokens.ts";

type Conditions = NonNullable<ReturnType<Lexicon["conditions"]["get"]>>;

const OPTION_NAMES = ["conditions", "utils", "tokens", "layer", "atomic"];
const KEYWORDS = ["base", "selectors", "vars"];

function readCondition(text: unknown, at: Place): Conditions[number] {
  const fix =
    'Write an at-rule such as "@media (min-width: 768px)", or a selector such as "[data-theme=dark] &".';
  if (typeof text !== "string") fail(at, `${describe(text)} is not a condition.`, fix);
  const key = CONDITION.test(text) ? classifyKey(text, at) : undefined;
  if (key?.type === "at-rule")
    currentInspector()?.inspect({ type: "at-rule", name: key.kind, prelude: key.text, at });
  if (key?.type === "selector" || key?.type === "at-rule") return key;
  return fail(at, `\`${excerpt(text)}\` is not a condition.`, fix);
}

function readConditions([name, { value, at }]: [string, Written]): [string, Conditions] {
  if (!/^[A-Za-z\d][\w-]*$/.test(name)) {
    fail(
      at,
      `\`${excerpt(name)}\` cannot name a condition.`,
      "Start with a letter or a digit: `md` is used as `_md`.",
    );
  }
  if (!Array.isArray(value)) return [`_${name}`, [readCondition(value, at)]];
  if (value.length === 0)
    fail(at, "this list of conditions is empty.", "List the conditions that must all hold.");
  return [`_${name}`, value.map((text, key) => readCondition(text, { up: at, key }))];
}

function readUtil([name, { value, at }]: [string, Written]): [string, (value: unknown) => unknown] {
  if (!/^[a-z][A-Za-z\d]*$/.test(name) || KEYWORDS.includes(name) || name in Object.prototype) {
    fail(at, `\`${excerpt(name)}\` cannot name a util.`, "Use another name, in camelCase.");
  }
  if (typeof value !== "function") {
    fail(at, `a util is a function, not ${describe(value)}.`, "Write `(value) => ({ ... })`.");
  }
  return [name, value as (value: unknown) => unknown];
}

function readLayer(name: unknown, at: Place): Lexicon["layer"] {
  if (isAbsent(name)) return undefined;
  if (typeof name !== "string")
    fail(at, `${describe(name)} cannot name a layer.`, "Write its name as a string.");
  return parseAtRule("@layer", name, at);
}

function readAtomic(value: unknown, at: Place): boolean {
  if (isAbsent(value)) return false;
  if (value !== true)
    fail(at, `\`atomic\` is \`true\` or \`false\`, not ${describe(value)}.`, "Write `atomic: true`.");
  requireAtomMaker(at);
  // For cx() and recipes that are called in a style file.
  mergeAtoms();
  return true;
}

export function readLexicon(config: unknown): Lexicon {
  const given = new Map(entriesOf(config, "an object of options", undefined));
  checkOptionNames([...given.keys()], "createCss", OPTION_NAMES);
  const option = (key: string): [unknown, Place] => [given.get(key)?.value, { up: undefined, key }];
  const entries = (key: string): [string, Written][] =>
    entriesOf(given.get(key)?.value, `an object of ${key}`, { up: undefined, key });
  return {
    conditions: new Map(entries("conditions").map(readConditions)),
    utils: new Map(entries("utils").map(readUtil)),
    layer: readLayer(...option("layer")),
    isAtomic: readAtomic(...option("atomic")),
    ...readTokens(...option("tokens")),
  };
}
