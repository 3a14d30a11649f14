import { createCss } from "menthol";

// In a project, export these functions from one file.
const { css } = createCss({
  // md is used as _md. Change the preview's width.
  conditions: { md: "@media (width >= 480px)" },
  // A util is a key that stands for a style.
  utils: {
    size: (value: number) => ({ width: value, height: value }),
  },
  // $name is looked up in the scale that fits the property.
  tokens: {
    color: { brand: "#0b7d61", paper: "white" },
    space: { sm: 8, lg: 24 },
    radius: { pill: 999 },
  },
});

export const avatar = css({
  display: "inline-grid",
  placeItems: "center",
  size: { base: 48, _md: 96 },
  marginRight: { base: "$sm", _md: "$lg" },
  borderRadius: "$pill",
  color: "$paper",
  background: "$brand",
});
