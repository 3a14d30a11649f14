import { css, globalCss } from "@menthol/css";
import { vars } from "@menthol/editor-kit/theme";

const { color } = vars;

globalCss({
  html: {
    colorScheme: vars.scheme,
    color: color.text,
    background: color.canvas,
    fontFamily: vars.font.sans,
    scrollbarColor: `${color.border} transparent`,
  },
  body: { margin: 0, fontSize: vars.fontSize.md, lineHeight: 1.45 },
  "*": { boxSizing: "border-box", scrollbarWidth: "thin" },
});

export const page = css({ display: "flex", flexDirection: "column", height: ["100vh", "100dvh"] });

export const main = css({ flex: 1, minHeight: 0 });
