import type { Problem } from "./problem.ts";

const NAME = String.raw`(?:[\w\u0080-\uffff-]|\\[\da-f]{1,6}\s?|\\[^])+`;
const STRING = String.raw`"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'`;
const ATTRIBUTE = String.raw`\[\s*(?:[\w\u0080-\uffff*|-]|\\[^])+\s*(?:[~|^$*!]?=(?:\\[^]|${STRING}|[^\]"'\\])*)?\]`;
const TOKEN = new RegExp(
  String.raw`[.#]?${NAME}|::?${NAME}\(?|\s+|${ATTRIBUTE}|${STRING}|/\*[^]*?\*/|\|\||[^]`,
  "gi",
);
const COMBINATOR = /^(?:[>+~<]|\|\|)$/;
const SIMPLE_SELECTOR = /^(?:[\w\u0080-\uffff*|-]|[.#:[\\][^])/;
const PASSES_SUBJECT_ON = /^:(?:is|where)\($/i;
const TAKES_SELECTORS = /^:(?:is|where|not|has)\($/i;
const PLAIN_KEY = /^(?:[\w-]+(?::[a-z-]+)? (?:[>+~] )?)*&(?:::?[a-z-]+|\[[\w-]+(?:="[\w -]*")?\])* *$/;

class Malformed extends Error {}

interface Stray {
  /** The last compound selector of a selector that does not have the class as its subject. */
  subject: string;
}

/** Finds out which element a selector styles: https://drafts.csswg.org/selectors-4/#selector-subject */
class SubjectFinder {
  readonly #tokens: string[];
  readonly #ownClass: string;
  #at = 0;

  constructor(selector: string, ownClass: string) {
    this.#tokens = selector.match(TOKEN) ?? [];
    this.#ownClass = ownClass;
  }

  /** Reads up to `closer`, which is `undefined` for the end of the text. */
  list(closer: ")" | undefined): Stray | undefined {
    let stray: Stray | undefined;
    let separator: string | undefined;
    do {
      const found = this.#complex(closer !== undefined);
      stray ??= found;
      separator = this.#tokens[this.#at++];
    } while (separator === ",");
    if (separator !== closer) throw new Malformed("its parentheses do not match");
    return stray;
  }

  #complex(mayBeEmpty: boolean): Stray | undefined {
    let subject = "";
    let isOwn = false;
    let combinator = "";
    for (let token; (token = this.#tokens[this.#at]) !== undefined && token !== "," && token !== ")";) {
      const start = this.#at++;
      if (token.startsWith("/*")) continue;
      if (token.trim() === "") combinator ||= " ";
      else if (COMBINATOR.test(token)) {
        if (combinator.trim())
          throw new Malformed(`nothing stands between \`${combinator}\` and \`${token}\``);
        combinator = token;
      } else {
        if (combinator) [subject, isOwn, combinator] = ["", false, ""];
        if (this.#simple(token)) isOwn = true;
        subject += this.#at === start + 1 ? token : this.#tokens.slice(start, this.#at).join("");
      }
    }
    if (combinator.trim()) throw new Malformed(`nothing follows \`${combinator}\``);
    if (subject === "" && !mayBeEmpty) throw new Malformed("it has an empty part");
    return isOwn ? undefined : { subject };
  }

  /** Whether only an element of the class can match. */
  #simple(token: string): boolean {
    if (/^["'[]/.test(token) && token.length === 1)
      throw new Malformed(token === "[" ? "it has a broken attribute selector" : "a string is never closed");
    if (!SIMPLE_SELECTOR.test(token)) throw new Malformed(`\`${token}\` is out of place`);
    if (token[0] !== ":" || !token.endsWith("(") || token.endsWith("\\(")) return token === this.#ownClass;
    if (TAKES_SELECTORS.test(token)) return this.list(")") === undefined && PASSES_SUBJECT_ON.test(token);
    for (let depth = 1; depth > 0;) {
      const inner = this.#tokens[this.#at++];
      if (inner === undefined) throw new Malformed("its parentheses do not match");
      if (inner === ")") depth--;
      else if (inner.endsWith("(") && !inner.endsWith("\\(")) depth++;
    }
    return false;
  }
}

/** True of most keys of `selectors`, such as `&:hover` and `nav > &`, which then need no closer look. */
export function plainlyTargetsParent(key: string): boolean {
  return PLAIN_KEY.test(key);
}

/** A class's styles may style only that class. `selector` is resolved, and `ownClass` is like `.name`. */
export function findSelectorProblem(selector: string, ownClass: string): Problem | undefined {
  let stray: Stray | undefined;
  try {
    stray = new SubjectFinder(selector, ownClass).list(undefined);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return [`this selector is not valid: ${error.message}.`, 'A selector looks like "&:hover" or "nav > &".'];
  }
  if (!stray) return undefined;
  const subject = stray.subject.replaceAll(ownClass, "&");
  return [
    `this selector styles \`${subject.length > 60 ? `${subject.slice(0, 60)}…` : subject}\`, not the class itself.`,
    'Put `&` in its last part, as in "nav > &". To style another element, give that one a class, or use globalCss().',
  ];
}
