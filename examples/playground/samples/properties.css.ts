import { css } from "menthol";

export const quote = css({
  // A number gains px, unless the property takes a bare one.
  maxWidth: 360,
  fontSize: 20,
  lineHeight: 1.4,
  // Kebab-case works too, as pasted from CSS.
  "padding-left": 16,
  borderLeft: "4px solid #0f9d7a",
  // A leading capital is a vendor prefix.
  display: "-webkit-box",
  WebkitBoxOrient: "vertical",
  WebkitLineClamp: 3,
  overflow: "hidden",
  // undefined, null and false are left out.
  color: undefined,
});
