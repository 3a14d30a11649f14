import { type CSSToken, isTokenWhiteSpaceOrComment, tokenize, TokenType } from "@csstools/css-tokenizer";

interface Span {
  readonly start: number;
  readonly end: number;
}

/** A string, or else a whole `url(...)` without quotes. */
interface Address extends Span {
  readonly isQuoted: boolean;
}

interface Url extends Address {
  readonly type: "url";
  readonly url: string;
}

export interface ImportRule extends Span {
  readonly type: "import";
  readonly url: string;
  /** Where `url` is written. */
  readonly address: Address;
  /** The at-rules that its rules fall under, outermost first. */
  readonly conditions: readonly string[];
}

/** `stale` is `@charset`, or a link to a source map: neither holds for the output. */
interface Statement extends Span {
  readonly type: "namespace" | "stale";
}

/** Something in a stylesheet that depends on where the sheet is, or on what comes before it. */
export type Reference = Url | ImportRule | Statement;

const MAY_REFER = /url\(|image-set\(|@(?:import|charset|namespace)|sourceMappingURL/i;
const TAKES_URL_STRING = /^(?:url|(?:-webkit-)?image-set)$/i;

export function findReferences(css: string): Reference[] {
  if (!MAY_REFER.test(css)) return [];
  const tokens = tokenize({ css });
  const references: Reference[] = [];
  const functions: string[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    const span = spanOf(token);
    if (token[0] === TokenType.Function) functions.push(token[4].value);
    else if (token[0] === TokenType.OpenParen) functions.push("");
    else if (token[0] === TokenType.CloseParen) functions.pop();
    else if (token[0] === TokenType.URL)
      references.push({ ...span, type: "url", url: token[4].value, isQuoted: false });
    else if (token[0] === TokenType.String && TAKES_URL_STRING.test(functions.at(-1) ?? "")) {
      references.push({ ...span, type: "url", url: token[4].value, isQuoted: true });
    } else if (token[0] === TokenType.Comment && token[1].startsWith("/*# sourceMappingURL=")) {
      references.push({ ...span, type: "stale" });
    } else if (token[0] === TokenType.AtKeyword && /^(?:import|charset|namespace)$/i.test(token[4].value)) {
      const first = index + 1;
      while (tokens[index]![0] !== TokenType.Semicolon && tokens[index]![0] !== TokenType.EOF) index++;
      span.end = tokens[index]![0] === TokenType.EOF ? css.length : tokens[index]![3] + 1;
      const name = token[4].value.toLowerCase();
      if (name === "import")
        references.push({ ...span, type: "import", ...readImport(tokens.slice(first, index), span) });
      else references.push({ ...span, type: name === "charset" ? "stale" : "namespace" });
    }
  }
  return references;
}

function spanOf(token: CSSToken): { start: number; end: number } {
  return { start: token[2], end: token[3] + 1 };
}

/** https://drafts.csswg.org/css-cascade-5/#at-import */
function readImport(
  tokens: readonly CSSToken[],
  rule: Span,
): Pick<ImportRule, "url" | "address" | "conditions"> {
  const [source = [], ...rest] = components(tokens);
  const token = source.find((token) => token[0] === TokenType.String || token[0] === TokenType.URL);
  const address = { ...(token ? spanOf(token) : rule), isQuoted: token?.[0] === TokenType.String };
  const texts = rest.map((component) => component.map((token) => token[1]).join(""));
  const conditions: string[] = [];
  const layer = /^layer(?:\((.*)\))?$/is.exec(texts[0] ?? "");
  if (layer && texts.shift()) conditions.push(`@layer ${layer[1] ?? ""}`.trim());
  if (/^supports\(/i.test(texts[0] ?? ""))
    conditions.unshift(`@supports ${texts.shift()!.slice("supports".length)}`);
  if (texts.length > 0) conditions.unshift(`@media ${texts.join(" ").replaceAll(" ,", ",")}`);
  return { url: token?.[4].value ?? "", address, conditions };
}

/** Single tokens, and brackets with all that they hold. */
function components(tokens: readonly CSSToken[]): CSSToken[][] {
  const found: CSSToken[][] = [];
  let depth = 0;
  for (const token of tokens) {
    if (depth > 0) found.at(-1)!.push(token);
    else if (!isTokenWhiteSpaceOrComment(token)) found.push([token]);
    if (token[0] === TokenType.Function || token[0] === TokenType.OpenParen) depth++;
    else if (token[0] === TokenType.CloseParen) depth--;
  }
  return found;
}
