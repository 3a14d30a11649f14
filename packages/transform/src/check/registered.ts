import { excerpt } from "../errors/error.ts";
import { slipFor } from "../errors/suggest.ts";
import type { AtRuleSubject, Problem } from "./subject.ts";
import { plainSyntax } from "./syntaxes.ts";
import { judgeValue } from "./values.ts";

/** https://drafts.css-houdini.org/css-properties-values-api/#supported-names */
const TYPES =
  `angle color custom-ident image integer length length-percentage number percentage resolution string time
  transform-function transform-list url`.split(/\s+/);
const COMPONENT = /^(?:<([\w-]+)>|[A-Za-z_-][\w-]*)[+#]?$/;
/** Their length depends on the element, which an initial value may not. */
const RELATIVE = /\d(?:r?(?:em|ex|ch|cap|ic|lh)|cq[a-z]+)(?![\w-])|(?<![\w-])var\(/i;

function dropped(cause: string, fix: string): Problem {
  return { code: "invalid-at-rule", reason: `${cause}, so browsers drop this \`@property\` rule.`, fix };
}

/** The descriptors of `@property` have to be there, and to agree. */
export function judgeRegistration({ descriptors = {} }: AtRuleSubject): Problem | undefined {
  const { syntax: quoted, inherits, initialValue = descriptors["initial-value"] } = descriptors;
  if (quoted === undefined)
    return dropped("`syntax` is missing", 'Say what it holds, as in `syntax: "<length>"`.');
  if (inherits !== "true" && inherits !== "false")
    return dropped("`inherits` is neither true nor false", "Set it to one of them.");
  const syntax = quoted.replace(/^["']|["']$/g, "").trim();
  if (syntax === "*") return undefined;
  for (const component of syntax.split("|").map((one) => one.trim())) {
    const [isWellFormed, type] = COMPONENT.exec(component) ?? [];
    if (isWellFormed && (type === undefined || TYPES.includes(type))) continue;
    const meant = type && slipFor(type, TYPES);
    // Any other type may be newer than the list.
    if (isWellFormed && !meant) return undefined;
    return dropped(
      `\`${excerpt(component)}\` is not a syntax`,
      meant ? `Did you mean \`<${meant}>\`?` : "Write types such as `<length>`, parted by `|`.",
    );
  }
  if (initialValue === undefined)
    return dropped("`initialValue` is missing", "Give one. Only the syntax `*` needs none.");
  if (RELATIVE.test(initialValue))
    return dropped(
      `the initial value \`${excerpt(initialValue)}\` depends on the element`,
      "Use an absolute value, such as one in `px`.",
    );
  const problem = judgeValue(initialValue, plainSyntax(syntax, syntax));
  return (
    problem &&
    dropped(`the initial value \`${excerpt(initialValue)}\` is no \`${excerpt(syntax)}\``, problem.fix)
  );
}
