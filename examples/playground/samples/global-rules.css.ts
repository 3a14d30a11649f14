import { css, globalCss } from "menthol";

export const prose = css({ maxWidth: "52ch" });

globalCss({
  ":root": { $accent: "#0f9d7a" },
  "@layer reset": { "h1, p": { margin: "0 0 12px" } },
});

// Here a nested selector may style any element.
globalCss(prose, {
  "& h1": { color: "$accent", letterSpacing: -0.5 },
  "& code": {
    padding_: [2, 6],
    borderRadius: 4,
    background: "#8883",
  },
  "& a": { color: { base: "inherit", _hover: "$accent" } },
});
