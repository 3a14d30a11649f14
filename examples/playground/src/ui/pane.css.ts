import { css } from "@menthol/css";
import { vars } from "@menthol/editor-kit/theme";

const { color, space } = vars;

export const column = css({
  display: { base: "flex", "[hidden]": "none" },
  flexDirection: "column",
  flex: 1,
  height: "100%",
  minHeight: 0,
  background: color.surface,
});

export const bar = css({
  display: "flex",
  alignItems: "center",
  flex: "none",
  gap_: [0, space.sm],
  minHeight: 38,
  padding: { Left: space.md, Right: space.sm },
  borderBottom: `1px solid ${color.border}`,
  whiteSpace: "nowrap",
});

export const title = css({ margin: 0, font: "inherit", fontWeight: vars.fontWeight.medium });

export const detail = css({ color: color.textMuted, fontSize: vars.fontSize.sm });

export const atEnd = css({ marginLeft: "auto" });

export const staleBadge = css({
  padding_: [space.xxs, space.sm],
  border: { base: "1px solid transparent", Radius: vars.radius.md },
  color: color.warning,
  background: color.warningSubtle,
  fontSize: vars.fontSize.sm,
});

export const tabList = css({ display: "flex", alignSelf: "stretch", marginLeft: `calc(-1 * ${space.md})` });

export const tab = css({
  display: "flex",
  alignItems: "center",
  gap: space.sm,
  padding_: [0, space.md],
  border: 0,
  color: { base: color.textMuted, ':hover, [aria-selected="true"]': color.text },
  background: "none",
  font: "inherit",
  fontWeight: vars.fontWeight.medium,
  cursor: "pointer",
  '[aria-selected="true"]': { boxShadow: `inset 0 -2px ${color.accent}` },
  _focusVisible: { outline: vars.focusRing, outlineOffset: -2 },
});
