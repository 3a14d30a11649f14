import { recipe } from "@menthol/css";
import { layered, text } from "../theme/mixins.ts";
import { vars } from "../theme/theme.css.ts";

const { color, control, space } = vars;
const { primary, secondary } = vars.button;

// On a touch screen, `:hover` stays on after a tap.
const hover = (style: Record<string, string>): object => ({
  "@media (hover: hover)": { ":hover:not(:disabled, :active)": style },
});

export const button = recipe({
  base: layered({
    ...text,
    boxSizing: "border-box",
    display: "inline-flex",
    flex: "none",
    alignItems: "center",
    justifyContent: "center",
    gap: 6,
    margin: 0,
    paddingBlock: 0,
    border: { base: "1px solid transparent", Radius: control.radius },
    fontWeight: vars.fontWeight.medium,
    whiteSpace: "nowrap",
    textDecoration: "none",
    userSelect: "none",
    touchAction: "manipulation",
    transition: { Property$: ["background-color", "color"], Duration: vars.duration.fast },
    _focusVisible: { outline: vars.focusRing, outlineOffset: 1 },
    _disabled: { opacity: 0.5, cursor: "not-allowed" },
    "&:active:not(:disabled), &[data-popup-open]": { boxShadow: `inset 0 0 0 100vmax ${color.pressed}` },
    '&&[aria-pressed="true"]': {
      backgroundColor: color.accentSubtle,
      color: color.accentText,
      "@media (forced-colors: active)": { border: "2px solid Highlight" },
    },
  }),
  variants: {
    variant: {
      primary: layered({
        backgroundColor: primary.fill,
        borderColor: color.hover,
        color: primary.text,
        boxShadow: vars.shadow.control,
        ...hover({ backgroundColor: primary.fillHover }),
      }),
      secondary: layered({
        backgroundColor: secondary.fill,
        borderColor: secondary.border,
        boxShadow: vars.shadow.control,
        ...hover({ backgroundImage: `linear-gradient(${color.hover} 0 0)` }),
      }),
      ghost: layered({ backgroundColor: "transparent", ...hover({ backgroundColor: color.hover }) }),
    },
    size: {
      sm: layered({ height: control.height.sm, paddingInline: space.sm, fontSize: vars.fontSize.sm }),
      md: layered({ height: control.height.md, paddingInline: 10 }),
    },
    square: { true: layered({ aspectRatio: 1, paddingInline: 0 }) },
  },
  defaultVariants: { variant: "secondary", size: "md" },
});
