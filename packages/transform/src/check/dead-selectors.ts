import { excerpt } from "../errors/error.ts";
import { type Pseudo, pseudosOf } from "../keys/compound.ts";
import { outline, type Scanned, splitList } from "../text/scanner.ts";
import type { Problem } from "./subject.ts";

/** The others, such as `::part()` and the vendors' controls, are real elements and have states. */
const STATELESS =
  /^::?(?:before|after|first-line|first-letter|marker|placeholder|backdrop|selection|target-text|spelling-error|grammar-error|highlight|slotted)$/;
/** These are valid anywhere, and `:window-inactive` is a state of `::selection`. */
const ALWAYS_ALLOWED = /^:(?:is|where|window-inactive)$/;
const TAKES_ELEMENTS = /^:(?:is|where|not|has)$/;
/** What the shadow host can be asked from inside, though it has no features there. */
const ASKS_HOST = /^:(?:host|host-context|has|is|where|not|scope)$/;

function dead(reason: string, fix: string, culprit: string): Problem {
  return { code: "dead-selector", reason, fix, culprit };
}

/** The simple selector or the combinator that follows a pseudo. */
function following({ text, mask }: Scanned, { end }: Pseudo): string {
  const [found = ""] = /^(?:[.#][\w-]+|\[_*\]|\s*[>+~]|\s)/.exec(outline(mask).slice(end)) ?? [];
  return text.slice(end, end + found.length);
}

function judgePseudo(part: Scanned, pseudo: Pseudo, after: Pseudo | undefined): Problem | undefined {
  const { name, isElement, argument } = pseudo;
  const next = after?.start === pseudo.end ? after : undefined;
  const state = next && !next.isElement ? part.text.slice(next.start, next.end) : undefined;
  const rest = next ? "" : following(part, pseudo);
  const narrowing = /^[.#[]/.test(rest) ? rest : undefined;

  if (isElement && STATELESS.test(name)) {
    const added = narrowing ?? (state && !ALWAYS_ALLOWED.test(next!.name) ? state : undefined);
    if (added) {
      const reason = `\`${name}\` has no state or attribute of its own, so browsers drop a rule for \`${name}${excerpt(added)}\`.`;
      return dead(
        reason,
        `Put the pseudo-element last, as in \`${excerpt(added)}${name}\`: swap the two keys.`,
        added,
      );
    }
    if (rest !== "")
      return dead(
        `no element follows \`${name}\`, so browsers drop this rule.`,
        "End the selector there.",
        name,
      );
  }
  const condition = narrowing ?? (state && !ASKS_HOST.test(next!.name) ? state : undefined);
  if (name === ":host" && condition) {
    const reason = `from inside its shadow tree, the host never matches \`${excerpt(condition)}\`.`;
    return dead(reason, `Write \`:host(${argument?.text ?? ""}${excerpt(condition)})\`.`, condition);
  }
  if (!argument || !TAKES_ELEMENTS.test(name)) return undefined;
  const branches = splitList(argument);
  const inner = branches.flatMap(pseudosOf).find((one) => one.isElement);
  if (!inner) return branches.map(findDeadPart).find(Boolean);
  const reason = `a pseudo-element such as \`${inner.name}\` never matches inside \`${name}()\`.`;
  return dead(reason, "Put it after the brackets, in a selector of its own.", inner.name);
}

/** A selector that is well formed, and that a browser drops or never matches. */
export function findDeadPart(part: Scanned): Problem | undefined {
  return pseudosOf(part)
    .map((pseudo, index, all) => judgePseudo(part, pseudo, all[index + 1]))
    .find(Boolean);
}
