import { css } from "menthol";

export const card = css({
  // $name is a CSS variable. Try another colour.
  $mint: "#0f9d7a",
  maxWidth: 380,
  margin: "auto",
  // A value can depend on a condition.
  padding: { base: 16, "@media (width > 480px)": 24 },
  border: { base: "1px solid #8884", Radius: 16 },
  // A key that ends in _ joins its list with spaces.
  boxShadow_: [0, 8, 32, -16, "$mint"],
});

export const leaf = css({
  width: 40,
  height: "@width",
  borderRadius: "@width 4px",
  background: "$mint",
  transition: "rotate 300ms",
  [`${card}:hover &`]: { rotate: "90deg" },
});

export const button = css({
  padding: { Block: 8, Inline: 16 },
  border: { base: 0, Radius: 8 },
  color: "white",
  background: "color-mix(in oklab, $mint, black 16%)",
  font: "inherit",
  _hover: { filter: "brightness(1.1)" },
  __after: { content: "→", marginLeft: 8 },
});
