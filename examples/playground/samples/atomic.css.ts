import { createCss } from "menthol";

// Remove `atomic`, and the order in cx() stops mattering.
const { css } = createCss({ atomic: true });

// Each property becomes a class that any style can share.
export const danger = css({ background: "crimson" });

export const button = css({
  padding: 12,
  border: 0,
  color: "white",
  background: "#0b7d61",
});

// preview.html joins the classes. The later style wins.
export { cx } from "menthol/runtime";
