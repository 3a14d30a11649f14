import { css, cssVariant } from "@menthol/css";
import { vars } from "@menthol/editor-kit/theme";

const { color, space } = vars;

export const footer = css({
  flex: "none",
  maxHeight: "45%",
  overflowY: "auto",
  borderTop: `1px solid ${color.border}`,
});

export const problem = cssVariant(
  {
    error: { $tone: color.danger, background: color.dangerSubtle },
    warning: { $tone: color.warning, background: color.warningSubtle },
  },
  (tone) => [tone, { padding_: [space.sm, space.sm, space.md, space.md] }],
);

export const head = css({
  display: "flex",
  flexWrap: "wrap",
  alignItems: "center",
  gap: space.sm,
  minHeight: vars.control.height.sm,
});

export const kind = css({ color: "$tone", fontWeight: vars.fontWeight.strong });

export const place = css({
  minHeight: vars.control.height.sm,
  padding: 0,
  border: 0,
  color: "inherit",
  background: "none",
  fontFamily: vars.font.mono,
  fontSize: vars.fontSize.sm,
  textDecoration: { Line: "underline", Color: { base: color.borderStrong, _hover: "currentColor" } },
  textUnderlineOffset: 3,
  cursor: "pointer",
  _focusVisible: { outline: vars.focusRing },
});

export const more = css({ color: color.textMuted, fontSize: vars.fontSize.sm });

export const fix = css({ marginLeft: "auto" });

export const status = css([
  more,
  { display: "flex", justifyContent: "space-between", padding_: [space.xs, space.md] },
]);

export const allClear = css({
  display: "flex",
  alignItems: "center",
  gap: 6,
  __before: { content: "", width: 6, height: "@width", borderRadius: "50%", background: color.accent },
});

export const hint = css({ "@media (hover: none)": { display: "none" } });
