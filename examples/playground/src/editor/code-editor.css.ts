import { css, cssVariant, globalCss } from "@menthol/css";
import { vars } from "@menthol/editor-kit/theme";

const { color, space } = vars;

export const editor = css({ flex: 1, height: "100%", minWidth: 0, minHeight: 0 });

export const token = cssVariant(vars.syntax, (value) => ({ color: value }));

export const problemLine = cssVariant({
  error: { background: color.dangerSubtle, boxShadow: `inset 2px 0 ${color.danger}` },
  warning: { background: color.warningSubtle, boxShadow: `inset 2px 0 ${color.warning}` },
});

// CodeMirror's own rules have two classes, and these have three.
globalCss(`${editor} .cm-editor`, {
  height: "100%",
  fontSize: vars.fontSize.md,
  "&.cm-focused": { outline: "none" },
  "& .cm-scroller": { fontFamily: vars.font.mono, fontVariantLigatures: "none", lineHeight: 1.6 },
  "& .cm-content": { padding_: [space.md, 0], caretColor: color.text },
  "& .cm-line": { padding_: [0, space.md] },
  "& .cm-gutters": { border: 0, color: color.textMuted, background: color.surface },
  "& .cm-lineNumbers .cm-gutterElement": { minWidth: 40, paddingRight: space.xs },
  "& .cm-placeholder": { color: color.textMuted },
  "&.cm-focused .cm-matchingBracket": { background: color.accentSubtle },
  "& .cm-lintRange": {
    paddingBottom: 0,
    backgroundImage: "none",
    textDecoration: `underline wavy ${color.danger}`,
    textDecorationSkipInk: "none",
    textUnderlineOffset: 3,
    "&.cm-lintRange-warning": { textDecorationColor: color.warning },
  },
  "& .cm-tooltip": {
    overflow: "hidden",
    border: { base: `1px solid ${color.border}`, Radius: vars.radius.md },
    background: color.raised,
    boxShadow: vars.shadow.overlay,
  },
  "& .cm-diagnostic": { maxWidth: "60ch", padding: space.sm, borderLeft: 0 },
  "& .cm-tooltip.cm-tooltip-autocomplete > ul": {
    padding: space.xs,
    fontFamily: vars.font.mono,
    "& > li": { padding_: [space.xxs, space.sm], borderRadius: vars.radius.sm, lineHeight: 1.5 },
    "& > li[aria-selected]": { color: color.text, background: color.accentSubtle },
  },
  "& .cm-completionMatchedText": { color: color.accentText, textDecoration: "none" },
});
