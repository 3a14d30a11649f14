import type { AtRule } from "csstype";
import type { Absent, List } from "./containers.ts";

type Descriptors = Omit<AtRule.FontFace & AtRule.FontFaceHyphen, "fontFamily" | "font-family" | "src">;

type Entries<Entry> = Entry | List<Entry | Absent>;

type Merges = Partial<
  Record<
    | `${"fontFeatureSettings" | "fontVariationSettings" | "unicodeRange"}$`
    | `font${"Stretch" | "Style" | "Weight"}_`,
    List<Entries<string | number> | Absent> | Absent
  >
>;

type OptionalDescriptors = { [Key in keyof Descriptors]?: Entries<Descriptors[Key]> | Absent };

interface Face extends OptionalDescriptors, Merges {
  // vanilla-extract's type allows `undefined`.
  src: Entries<string> | undefined;
}

interface MergedFace extends OptionalDescriptors, Merges {
  src$: List<Entries<string> | Absent>;
}

/**
 * The descriptors of a font face. An array of `src` or `unicodeRange` is a comma list.
 *
 * @example
 * const inter: FontFaceRule = { src: ["local(Inter)", "url(/inter.woff2)"], fontWeight: 400 };
 */
export type FontFaceRule = Face | MergedFace;
