import { excerpt, type Problem, slipForName } from "@menthol/transform/syntax";

/** Why a `$name` that is none of the tokens that `property` sees was likely meant as one. */
export function findNearToken(
  name: string,
  property: string,
  tokens: readonly string[],
): Problem | undefined {
  const problem = (cause: string, meant: string): Problem => ({
    code: "unknown-token",
    reason: `\`$${excerpt(name)}\` ${cause}, so it reads a variable of that name.`,
    fix: `Did you mean \`$${meant}\`?`,
    culprit: `$${name}`,
  });
  const member = tokens.find((token) => token.startsWith(`${name}.`));
  if (member) return problem("is a group of tokens", member);
  const meant = slipForName(name, tokens);
  if (meant) return problem("is not a token", meant);
  const elsewhere = tokens.find((token) => token.slice(token.indexOf(".") + 1) === name);
  return elsewhere === undefined
    ? undefined
    : problem(`is not among the tokens that \`${property}\` looks in`, elsewhere);
}
