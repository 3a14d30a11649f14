import { type CSSToken, tokenize, TokenType } from "@csstools/css-tokenizer";

const CLOSERS: Partial<Record<TokenType, TokenType>> = {
  [TokenType.Function]: TokenType.CloseParen,
  [TokenType.OpenParen]: TokenType.CloseParen,
  [TokenType.OpenSquare]: TokenType.CloseSquare,
  [TokenType.OpenCurly]: TokenType.CloseCurly,
};
const CLOSING = new Set(Object.values(CLOSERS));

/** The tokens of a text as a browser reads them, each with its depth in brackets. Nothing if it is broken. */
export function tokensOf(css: string): { token: CSSToken; depth: number }[] | undefined {
  let broken = false;
  const open: TokenType[] = [];
  // Browsers take every character past ASCII as a letter, where the latest draft takes only some.
  const letters = css.replace(/[\x80-\uffff]/g, "é");
  const tokens = tokenize({ css: letters }, { onParseError: () => (broken = true) }).map((token) => {
    const [type] = token;
    if (CLOSING.has(type) && open.pop() !== type) broken = true;
    const depth = open.length;
    if (CLOSERS[type]) open.push(CLOSERS[type]);
    return { token, depth };
  });
  return broken || open.length > 0 ? undefined : tokens.slice(0, -1);
}

/** A rule or an at-rule. Of each declaration, only the property is kept. */
export interface Outline {
  readonly prelude: string;
  readonly body: (Outline | string)[];
}

const BLANK = new Set([TokenType.Whitespace, TokenType.Comment]);

/**
 * The rules that a browser finds in a stylesheet. Throws on whatever it would skip to recover,
 * and on a rule inside a style rule unless `nesting` is set.
 */
export function outlineOf(css: string, nesting: boolean): Outline["body"] {
  const refuse = (problem: string): never => {
    throw new Error(`This CSS has ${problem}:\n${css}`);
  };
  const open: Outline[] = [{ prelude: "@", body: [] }];
  let pending: CSSToken[] = [];
  for (const { token, depth } of tokensOf(css) ?? refuse("a broken string, url, comment or bracket")) {
    const [type] = token;
    const { prelude, body } = open.at(-1)!;
    const [name = "", colon, value] = pending.filter(([kind]) => !BLANK.has(kind)).map(([, text]) => text);
    const inStyleRule = open.some((rule) => !rule.prelude.startsWith("@"));
    const isCustom = name.startsWith("--") && colon === ":" && inStyleRule;
    if (type === TokenType.CloseCurly && depth === open.length - 2) {
      if (name) refuse("an unfinished declaration");
      open.pop();
    } else if (type === TokenType.OpenCurly && depth < open.length && !isCustom) {
      if (!name || (inStyleRule && !nesting)) refuse("a block that is out of place");
      const rule = {
        prelude: pending
          .map(([, text]) => text)
          .join("")
          .trim(),
        body: [],
      };
      body.push(rule);
      open.push(rule);
    } else if (type === TokenType.Semicolon && depth < open.length) {
      const holdsDeclarations =
        inStyleRule || /^(?!@$|@(?:media|supports|container|layer|keyframes)\b)/.test(prelude);
      const hasValue = name.startsWith("--") || (value !== undefined && value !== "!");
      if (name !== "@layer" && !(holdsDeclarations && colon === ":" && hasValue))
        refuse("a broken declaration");
      body.push(name);
    } else {
      pending.push(token);
      continue;
    }
    pending = [];
  }
  if (pending.some(([type]) => !BLANK.has(type))) refuse("text after its last rule");
  return open[0]!.body;
}
