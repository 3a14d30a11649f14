import { pseudoClasses, pseudoElements } from "@menthol/additional-types/tables";
import { excerpt } from "../error.ts";
import { type Pseudo, pseudosOf } from "../keys/compound.ts";
import { memo } from "../memo.ts";
import { slipFor } from "../suggest.ts";
import type { Scanned } from "../text/scanner.ts";
import { scanned } from "./quick.ts";
import type { Problem } from "./subject.ts";

const KNOWN = [...pseudoClasses.map((name) => `:${name}`), ...pseudoElements.map((name) => `::${name}`)];
/** Those of CSS Modules and of frameworks, which a later step of the build takes out, and two of WebKit's scrollbars. */
const OTHERS = /^::?(?:-|v-|ng-|(?:global|local|deep|slotted|export|import|end|start)$)/;

function judgePseudo({ name }: Pseudo): Problem[] {
  if (KNOWN.includes(name) || OTHERS.test(name)) return [];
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
