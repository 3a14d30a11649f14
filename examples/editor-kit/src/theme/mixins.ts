import type { StyleRule } from "@menthol/css";
import { vars } from "./theme.css.ts";

/** In a layer, a rule yields to any class of the app, whichever file loads first. */
export const layered = (style: StyleRule): StyleRule => ({ "@layer editor-kit": style });

export const text = {
  fontFamily: vars.font.sans,
  fontSize: vars.fontSize.md,
  lineHeight: 1.25,
  color: vars.color.text,
} satisfies StyleRule;

export const truncated = {
  minWidth: 0,
  overflow: "hidden",
  textOverflow: "ellipsis",
  whiteSpace: "nowrap",
} satisfies StyleRule;

/** The edge is an outline: it takes no room, and unlike a shadow it stays under forced colours. */
export const overlay = {
  ...text,
  boxSizing: "border-box",
  outline: `1px solid ${vars.color.border}`,
  boxShadow: vars.shadow.overlay,
} satisfies StyleRule;
