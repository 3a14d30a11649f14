const NEEDS_NO_ESCAPE = /^[a-z_][\w-]*$/i;
const SPECIAL = /^\d|^-(?=[-\d]|$)|[^\w-]/gu;
const PUNCTUATION = /[ -/:-~]/;
const EXTENDS_HEX_ESCAPE = /^[\da-f]?$/i;

/** https://drafts.csswg.org/cssom/#serialize-an-identifier, in ASCII so that no charset is needed. */
export function escapeIdentifier(name: string): string {
  if (NEEDS_NO_ESCAPE.test(name)) return name;
  return name.replace(SPECIAL, (character: string, index: number) => {
    if (PUNCTUATION.test(character)) return `\\${character}`;
    const hex = character.codePointAt(0)!.toString(16).toUpperCase();
    // At the end of the name the space stays too, or the escape would swallow a descendant combinator.
    return EXTENDS_HEX_ESCAPE.test(name.charAt(index + character.length)) ? `\\${hex} ` : `\\${hex}`;
  });
}

/** Frameworks put CSS into a `<style>` element, which this would end. To CSS, `\/` is a `/`. */
export function withoutEndTags(css: string): string {
  return css.includes("</") ? css.replace(/<\/(?=style)/gi, "<\\/") : css;
}
