import { sortedSet } from "./names.ts";
import { csstypePseudos, mdn, vanillaPseudos, webref } from "./sources.ts";

const specified = webref.selectors.map(({ name }) => name);

/** With colons, and with `()` for the form that takes arguments. */
const spellings = [...specified, ...Object.keys(mdn.selectors), ...csstypePseudos, ...vanillaPseudos].filter(
  (name) => /^::?[a-z-]+(\(\))?$/.test(name),
);

const pseudos = sortedSet(spellings.map((name) => name.replace("()", "")));

/** The specifications decide where they can: other lists have `::view-transition-old` with no arguments. */
function standsAlone(pseudo: string): boolean {
  const isSpecified = specified.includes(pseudo) || specified.includes(`${pseudo}()`);
  return (isSpecified ? specified : spellings).includes(pseudo);
}

export const pseudoClasses: string[] = pseudos
  .filter((name) => !name.startsWith("::"))
  .map((name) => name.slice(1));
export const pseudoElements: string[] = pseudos
  .filter((name) => name.startsWith("::"))
  .map((name) => name.slice(2));
export const functionalPseudos: string[] = pseudos.filter((name) => !standsAlone(name));

function styleKey(pseudo: string): string {
  return pseudo.replaceAll(":", "_").replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

export const camelPseudos: string[] = pseudos.filter(standsAlone).map(styleKey);
