import { readFlat } from "./flat.ts";
import type { Property } from "../keys/properties.ts";
import { type At, fail } from "../errors/place.ts";
import { scan } from "../text/scanner.ts";
import type { ResolveOptions } from "../values/resolver.ts";
import { type Output, writeDeclarations } from "../write/declarations.ts";

/** No descriptor takes a length, and two of them are lists by nature. */
export function asDescriptor(property: Property): Property {
  const list = property.name === "src" || property.name === "unicodeRange";
  return {
    ...property,
    unit: property.unit === "percent" ? "percent" : "none",
    keepsNumber: property.unit !== "percent",
    slash: undefined,
    separator: property.separator ?? (list ? ", " : undefined),
  };
}

/** `named` says that the caller names the family, in place of any name in the face. */
export function writeFontFace(face: unknown, named: boolean, options: ResolveOptions, at: At): Output {
  const declarations = readFlat(face, "a font face", options, at, asDescriptor);
  for (const declaration of declarations) {
    const { property, values = [] } = declaration;
    if (property.name === "fontFamily" && !named) {
      fail(
        declaration,
        "a scoped font face is given a generated name.",
        "Remove `fontFamily`, or use globalFontFace().",
      );
    }
    const texts = values.length > 0 ? values.map(({ text }) => text) : [String(declaration.output)];
    if (property.custom || texts.some((text) => /(?<![\w-])var\(/i.test(scan(text, declaration).mask))) {
      fail(
        declaration,
        "variables do not work in a font face.",
        "Write the value itself, or interpolate a constant.",
      );
    }
  }
  const rule = writeDeclarations(declarations);
  if (rule.src === undefined)
    fail(at, "this font face has no `src`.", 'Say where the font is, as in `src: "url(./font.woff2)"`.');
  return rule;
}
