import { tokenize, tokenTypes } from "css-tree";
import { excerpt } from "../errors/error.ts";
import { slipForName } from "../errors/suggest.ts";
import { componentsOf, everyComponent } from "./components.ts";
import { textsOf } from "./declarations.ts";
import { scanned } from "./quick.ts";
import type { Problem, Subject } from "./subject.ts";

/** The variables that a stylesheet declares or registers. */
export function variablesSetIn(css: string): string[] {
  const tokens: { type: number; text: string }[] = [];
  tokenize(css, (type, start, end) => {
    if (type !== tokenTypes.WhiteSpace && type !== tokenTypes.Comment)
      tokens.push({ type, text: css.slice(start, end) });
  });
  return tokens
    .filter(({ type, text }, index) => {
      const isSet = tokens[index + 1]?.type === tokenTypes.Colon && !tokens[index - 1]?.text.endsWith("(");
      return (
        type === tokenTypes.Ident &&
        text.startsWith("--") &&
        (isSet || tokens[index - 1]?.text === "@property")
      );
    })
    .map(({ text }) => text);
}

const slips = new WeakMap<ReadonlySet<string>, Map<string, string | undefined>>();

function meantBy(name: string, variables: ReadonlySet<string>): string | undefined {
  if (!slips.has(variables)) slips.set(variables, new Map());
  const known = slips.get(variables)!;
  if (!known.has(name))
    known.set(
      name,
      slipForName(
        name.slice(2),
        [...variables].map((other) => other.slice(2)),
      ),
    );
  return known.get(name);
}

/** A script or another stylesheet may set a variable, so only one that is nearly among `variables` is reported. */
export function unsetVariables(subject: Subject, variables: ReadonlySet<string>): Problem[] {
  if (subject.type !== "declaration") return [];
  const texts = textsOf(subject).filter((text) => text.includes("var(") && scanned(text));
  return texts.flatMap((text) =>
    everyComponent(componentsOf(text)).flatMap(({ kind, text: called, children: [only, ...fallback] }) => {
      if (kind !== "function" || called !== "var" || !only || fallback.length > 0) return [];
      const name = text.slice(only.start, only.end);
      const meant = variables.has(name) ? undefined : meantBy(name, variables);
      if (meant === undefined) return [];
      const reason = `no style sets \`${excerpt(name)}\`, and it has no fallback.`;
      return { code: "unset-variable", reason, fix: `Did you mean \`--${meant}\`?`, culprit: name.slice(2) };
    }),
  );
}
