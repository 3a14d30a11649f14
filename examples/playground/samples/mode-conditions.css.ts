import { createCss, theme } from "menthol";

const { vars, conditions } = theme(
  { paper: "#ecfdf5", ink: "#064e3b" },
  { modes: { dark: { paper: "#06281f", ink: "#a7f3d0" } } },
);

// Each mode becomes a key: _light and _dark.
const { css } = createCss({ conditions, tokens: vars });

export const box = css({
  marginBottom: 12,
  padding: 16,
  borderRadius: 12,
  color: "$ink",
  background: "$paper",
});

// A condition holds inside the element that has the mode.
export const label = css({
  __after: { content: { base: "by day", _dark: "by night" } },
  _dark: { fontStyle: "italic" },
});
