import { css } from "menthol";

export const calm = css({
  // A final ! is !important, so these beat the
  // inline style in preview.html.
  color: "#0f9d7a!",
  // A number before it is still a number.
  fontSize: "24!",
  fontWeight: "600!",
});
