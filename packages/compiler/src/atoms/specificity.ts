import { outline, pseudosOf, type Scanned, slice, splitList } from "@menthol/transform/syntax";

const CLASS = 2 ** 16;
const ID = 2 ** 32;
const AS_THEIR_ARGUMENT = new Set([":is", ":not", ":has", ":matches"]);
const WITH_THEIR_ARGUMENT = new Set([":host", ":host-context", "::slotted"]);

function highest(list: Scanned): number {
  return splitList(list).reduce((most, one) => Math.max(most, specificityOf(one)), 0);
}

/** https://drafts.csswg.org/selectors-4/#specificity-rules, as one number. `&` is a class. */
export function specificityOf(selector: Scanned): number {
  let total = 0;
  for (const [found] of outline(selector.mask).matchAll(/[.#:([]?[\w-]+\|?|&/g)) {
    if (found[0] === "#") total += ID;
    else if (".[&".includes(found[0]!)) total += CLASS;
    else if (!":(".includes(found[0]!) && !found.endsWith("|")) total += 1;
  }
  for (const { name, isElement, argument } of pseudosOf(selector)) {
    if (name === ":where") continue;
    if (!AS_THEIR_ARGUMENT.has(name)) total += isElement ? 1 : CLASS;
    if (!argument) continue;
    const of = name.startsWith(":nth-") ? /\sof\b/i.exec(argument.mask) : null;
    if (of) total += highest(slice(argument, of.index + of[0].length));
    else if (AS_THEIR_ARGUMENT.has(name) || WITH_THEIR_ARGUMENT.has(name)) total += highest(argument);
  }
  return total;
}
