import { describe, isPlainText, offer, parseText } from "@menthol/transform/rules";
import { type At, excerpt, fail, replaceSyntax, scan, type Scanned } from "@menthol/transform/syntax";
import type { Findings } from "../findings.ts";
import { ALIAS_IN_MASK, unescapeAlias, wholeAlias } from "./alias-syntax.ts";
import type { Contract, Token } from "./contract.ts";

/** What a token is, in the base or in one mode. */
export interface Value {
  /** Finished CSS. */
  readonly text: string;
  /** The tokens whose variables `text` holds. */
  readonly reads: readonly Token[];
  readonly at: At;
}

function find(path: string, { tokens }: Contract): Token | undefined {
  return tokens.get(path) ?? tokens.get(unescapeAlias(path));
}

function lookUp(path: string, contract: Contract, at: At): Token {
  const token = find(path, contract);
  if (token) return token;
  const { root, tokens, groups } = contract;
  const alias = `the alias \`{${excerpt(path)}}\``;
  const members = [...(groups.get(path)?.keys() ?? [])];
  if (members.length > 0) {
    const member = members.includes("$root") ? "$root" : members[0];
    fail(at, `${alias} names a group, not a token.`, `Name a token in it, such as \`{${path}.${member}}\`.`);
  }
  const set = [...root.keys()].find((name) => find(`${name}.${path}`, contract));
  const fix =
    set === undefined
      ? offer(path, [...tokens.keys()], "Define it, or name another.")
      : `Write \`{${excerpt(`${set}.${path}`)}}\`. If \`${excerpt(set)}\` is a token set, read the file with resolveDesignTokens().`;
  return fail(at, `${alias} names no token.`, fix);
}

function expandAliases({ text, mask }: Scanned, contract: Contract, at: At): string {
  let result = "";
  let done = 0;
  for (const { 0: found, index: start } of mask.matchAll(ALIAS_IN_MASK)) {
    const end = start + found.length;
    const variable = `var(${lookUp(text.slice(start + 1, end - 1), contract, at).variable})`;
    const from = mask[start - 1] === "-" ? start - 1 : start;
    if (/[^\s(,/*]/.test(mask[from - 1] ?? "") || /[\w%.{]/.test(mask[end] ?? "")) {
      fail(
        at,
        `in \`${excerpt(text)}\`, an alias touches the text beside it, but it can only stand for a whole term.`,
        "Put spaces around it. To give a number a unit, multiply in calc().",
      );
    }
    result += text.slice(done, from) + (from < start ? `calc(-1 * ${variable})` : variable);
    done = end;
  }
  return result + text.slice(done);
}

function toCss(written: string, contract: Contract, at: At): string {
  const { template, important } = parseText(expandAliases(scan(written, at), contract, at), "none", true, at);
  if (important)
    fail(
      at,
      "a token cannot be important: no mode could override it.",
      "Put the `!` where the token is used.",
    );
  const parts = template.map((part) =>
    typeof part === "string"
      ? part
      : fail(
          at,
          `\`@${excerpt(part.name)}\` names a property, and a token has none.`,
          "Write `{group.name}` for another token.",
        ),
  );
  return harden(parts.join(""));
}

/** Respells valid CSS that others misread: a page ends at `</style`, and PostCSS sees a comment in `\/*`. */
function harden(css: string): string {
  return css
    .replace(/\\(?:\/(?=\*)|([^]))/g, (escape, other?: string) => (other ? escape : "\\2f "))
    .replace(/<\/(?=style)/gi, "<\\/");
}

export function readValue(
  { written, at, origin }: Pick<Token, "written" | "at" | "origin">,
  contract: Contract,
  findings: Findings,
): Value {
  const braces = origin?.asText === undefined ? null : String(written).match(ALIAS_IN_MASK);
  const stray = braces?.find((found) => !find(found.slice(1, -1), contract));
  if (stray === undefined) return readWritten(written, contract, at);
  const fix = "If it is an alias, correct it. If it is not, put the whole value in quotes.";
  findings.warn(
    at,
    "token-text",
    `\`${excerpt(stray)}\` names no token, so the value is taken as text.`,
    fix,
  );
  return readWritten(origin!.asText, contract, at);
}

function readWritten(written: unknown, contract: Contract, at: At): Value {
  if (typeof written === "number" && Number.isFinite(written))
    return { text: String(written), reads: [], at };
  if (typeof written !== "string") {
    const fix = Array.isArray(written)
      ? "Join the list into one text."
      : "Write CSS text or a finite number.";
    fail(at, `${describe(written)} cannot be the value of a token.`, fix);
  }
  const path = wholeAlias(written);
  if (path !== undefined) return aliasTo(lookUp(path, contract, at), at);
  if (isPlainText(written) && !written.includes("--")) return { text: written, reads: [], at };

  const text = toCss(written, contract, at);
  const reads: Token[] = [];
  // With a prefix, `$name` and `var()` can reach a token just as an alias does.
  replaceSyntax(scan(text, at), /--[\w-]+/g, (variable) => {
    const token = contract.variables.get(variable);
    if (token) reads.push(token);
    return variable;
  });
  return { text, reads, at };
}

export function aliasTo(token: Token, at: At): Value {
  return { text: `var(${token.variable})`, reads: [token], at };
}
