/** The format's own types. */
export const TYPES: readonly string[] = [
  "color",
  "dimension",
  "duration",
  "number",
  "fontFamily",
  "fontWeight",
  "cubicBezier",
  "strokeStyle",
  "border",
  "transition",
  "shadow",
  "gradient",
  "typography",
];

/** The names that Tokens Studio and Style Dictionary's users have for them, and for a few more. */
const OTHER_NAMES = {
  color: "colors",
  dimension:
    "spacing space sizing size borderRadius radius borderWidth fontSize fontSizes paragraphSpacing paragraphIndent",
  fontFamily: "fontFamilies",
  fontWeight: "fontWeights",
  shadow: "boxShadow customShadow",
  typography: "customFontStyle",
  lineHeight: "lineHeights",
  letterSpacing: "letterSpacings",
  opacity: "opacities",
  textCase: "textTransform",
  textDecoration: "textDecorations",
};

function plain(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, "");
}

const KINDS = new Map([
  ...TYPES.map((type) => [plain(type), type] as const),
  ...Object.entries(OTHER_NAMES).flatMap(([kind, names]) =>
    [kind, ...names.split(" ")].map((name) => [plain(name), kind] as const),
  ),
]);

/** The one name under which we know a type, or nothing if we do not. */
export function kindOf(type: string | undefined): string | undefined {
  return type === undefined ? undefined : KINDS.get(plain(type));
}

export function isStudioType(type: string | undefined): boolean {
  return /^(?:spacing|sizing|borderRadius|borderWidth|boxShadow|font(?:Sizes|Families|Weights)|lineHeights)$/.test(
    type ?? "",
  );
}

export function isTextType(type: string | undefined): boolean {
  return type === "string" || type === "text" || type === "content";
}
