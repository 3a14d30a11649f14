import { css } from "menthol";

export const panel = css({
  // A capitalised key extends the property's name,
  // and base is the property itself.
  border: {
    base: "1px solid #8886",
    Radius: 12,
    Top: { Width: 6, Color: "#0f9d7a" },
  },
  // A selector or an at-rule is a condition.
  background: { base: "transparent", _hover: "#0f9d7a26" },
  // The two mix freely.
  padding: {
    Block: 16,
    Inline: { base: 16, "@media (width > 600px)": 64 },
  },
});
