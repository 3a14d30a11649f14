import { pseudoClasses, pseudoElements } from "@menthol/additional-types/tables";
import { excerpt } from "../errors/error.ts";
import { type Pseudo, pseudosOf } from "../keys/compound.ts";
import { memo } from "../text/memo.ts";
import { slipFor } from "../errors/suggest.ts";
import type { Scanned } from "../text/scanner.ts";
import { scanned } from "./quick.ts";
import type { Problem } from "./subject.ts";

const KNOWN = [...pseudoClasses.map((name) => `:${name}`), ...pseudoElements.map((name) => `::${name}`)];
/** Those of CSS Modules and of frameworks, which a later step of the build takes out, and two of WebKit's scrollbars. */
const OTHERS = /^::?(?:-|v-|ng-|(?:global|local|deep|slotted|export|import|end|start)$)/;

/** https://drafts.csswg.org/css-syntax/#anb-microsyntax, with its spaces taken out. */
const POSITION = /^(?:odd|even|[+-]?\d+|[+-]?\d*n(?:[+-]\d+)?)$/i;

function judgeArgument({ name, argument }: Pseudo): Problem[] {
  const [position = ""] = argument?.mask.split(/\sof\s/i) ?? [];
  const text = position.replace(/\s/g, "");
  const isNth = name.startsWith(":nth-");
  // `:is()` and `:where()` forgive an empty list.
  if (isNth ? POSITION.test(text) : text !== "" || !/^:(?:not|has|lang|dir)$|^::(?:part|slotted)$/.test(name))
    return [];
  const reason = `\`${name}(${excerpt(argument?.text ?? "")})\` is not valid, so browsers drop the whole rule.`;
  const fix = isNth ? "Give it a position, such as `2`, `odd` or `2n + 1`." : "Give it an argument.";
  return [{ code: "dead-selector", reason, fix, culprit: name }];
}

function judgePseudo(pseudo: Pseudo): Problem[] {
  const { name } = pseudo;
  if (KNOWN.includes(name)) return judgeArgument(pseudo);
  if (OTHERS.test(name)) return [];
  const bare = name.replace(/^:+/, "");
  const word = slipFor(bare, [...pseudoClasses, ...pseudoElements]);
  // One that is like no other may be newer than the tables.
  if (word === undefined) return [];
  const meant = [name.replace(bare, word), `:${word}`, `::${word}`].find((one) => KNOWN.includes(one));
  const reason = `CSS has no \`${excerpt(name)}\`, so browsers drop the whole rule.`;
  return [{ code: "unknown-pseudo", reason, fix: `Did you mean \`${meant}\`?`, culprit: name }];
}

function judge(selector: Scanned): Problem[] {
  return pseudosOf(selector).flatMap((pseudo) => [
    ...judgePseudo(pseudo),
    ...(pseudo.argument ? judge(pseudo.argument) : []),
  ]);
}

export const findMisspeltPseudos: (selector: string, at: undefined) => readonly Problem[] = memo(
  (selector) => {
    const source = scanned(selector);
    return source ? judge(source) : [];
  },
);
