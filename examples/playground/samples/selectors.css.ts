import { css } from "menthol";

export const list = css({
  maxWidth: 320,
  border: { base: "1px solid #8886", Radius: 12 },
});

export const row = css({
  display: "flex",
  gap: 8,
  padding: 12,
  // & is the class itself. Selectors nest as in Sass.
  "& + &": { borderTop: "1px solid #8884" },
  "&:has(:checked)": {
    textDecoration: "line-through",
    _hover: { textDecoration: "none" },
  },
  // Another class is named by interpolation.
  [`${list}:hover &:not(:hover)`]: { opacity: 0.5 },
});
