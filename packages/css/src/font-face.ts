import type { FontFaceRule } from "@menthol/transform";
import { Definitions, inCurrentFile, isAbsent, writeFontFace } from "@menthol/transform/rules";
import * as vanilla from "@vanilla-extract/css";
import { currentFile } from "./file-scope.ts";
import { checkName } from "./names.ts";

function write(faces: unknown, named: boolean): Parameters<typeof vanilla.fontFace>[0] {
  const options = new Definitions(inCurrentFile()).options(undefined);
  if (!Array.isArray(faces)) return writeFontFace(faces, named, options, undefined) as never;
  return faces.flatMap((face, key) =>
    isAbsent(face) ? [] : writeFontFace(face, named, options, { up: undefined, key }),
  ) as never;
}

/**
 * Defines a scoped font family from one face or several, and returns its name.
 *
 * @example
 * const inter = fontFace({ src: ["local(Inter)", "url(./inter.woff2)"], fontWeight_: [100, 900] });
 * export const text = css({ fontFamily$: [inter, "sans-serif"] });
 */
export function fontFace(faces: FontFaceRule | readonly FontFaceRule[], debugId?: string): string {
  currentFile("fontFace");
  return vanilla.fontFace(write(faces, false), debugId);
}

/**
 * Defines a font family under a name of your choice.
 *
 * @example
 * globalFontFace("Inter", { src: "url(./inter.woff2)", fontDisplay: "swap" });
 */
export function globalFontFace(family: string, faces: FontFaceRule | readonly FontFaceRule[]): void {
  currentFile("globalFontFace");
  checkName(family, "font family");
  vanilla.globalFontFace(family, write(faces, true));
}
