import { css } from "@menthol/css";
import { vars } from "@menthol/editor-kit/theme";

export const message = css({ flex: "1 1 16em", minWidth: 0, lineHeight: 1.6, overflowWrap: "anywhere" });

export const advice = css({ color: vars.color.textMuted, whiteSpace: "pre-line" });

export const code = css({
  padding_: [1, 4],
  borderRadius: vars.radius.sm,
  color: vars.color.text,
  background: vars.color.hover,
  fontFamily: vars.font.mono,
  fontSize: vars.fontSize.sm,
  fontVariantLigatures: "none",
});
