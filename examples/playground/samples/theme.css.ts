import { css, theme } from "menthol";

export const { vars, modes } = theme(
  {
    color: {
      paper: "#ecfdf5",
      ink: "#064e3b",
      // An alias follows its token into every mode.
      line: "{color.ink}",
    },
    space: "20px",
  },
  {
    prefix: "app",
    modes: {
      dark: { color: { paper: "#06281f", ink: "#a7f3d0" } },
      compact: { space: "8px" },
    },
  },
);

export const box = css({
  marginBottom: 12,
  padding: vars.space,
  border: { base: `1px solid ${vars.color.line}`, Radius: 12 },
  color: vars.color.ink,
  background: vars.color.paper,
});
