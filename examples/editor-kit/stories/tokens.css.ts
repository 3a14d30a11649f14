import { css } from "../src/theme/styling.ts";

export const sheet = css({
  display: "grid",
  gridTemplateColumns: "repeat(auto-fill, minmax(150px, 1fr))",
  gap: "$md",
  boxSizing: "border-box",
  width: "min(100%, 722px)",
  margin: 0,
  padding: "$lg",
  borderRadius: "$lg",
  outline: "1px solid $border",
  background: "$surface",
  listStyle: "none",
});

export const swatch = css({
  display: "flex",
  alignItems: "center",
  gap: "$sm",
  fontFamily: "$mono",
  fontSize: "$sm",
  __before: {
    content: "",
    width: 24,
    height: "@width",
    borderRadius: "$md",
    background: "$swatch",
    boxShadow: "inset 0 0 0 1px $pressed",
  },
});
