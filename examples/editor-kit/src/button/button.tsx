import type { RecipeVariants } from "@menthol/css/runtime";
import { styled } from "@menthol/react";
import type { ComponentProps } from "react";
import { recipe } from "../theme/styling.ts";

const button = recipe({
  base: {
    text: true,
    boxSizing: "border-box",
    display: "inline-flex",
    flex: "none",
    alignItems: "center",
    justifyContent: "center",
    gap: 6,
    margin: 0,
    paddingBlock: 0,
    border: { base: "1px solid transparent", Radius: "$control.radius" },
    fontWeight: "$medium",
    whiteSpace: "nowrap",
    textDecoration: "none",
    userSelect: "none",
    touchAction: "manipulation",
    transition: { Property$: ["background-color", "color"], Duration: "$fast" },
    _focusVisible: { focusRing: 1 },
    _disabled: { opacity: 0.5, cursor: "not-allowed" },
    "&:active:not(:disabled), &[data-popup-open]": { boxShadow: "inset 0 0 0 100vmax $pressed" },
    '&&[aria-pressed="true"]': {
      backgroundColor: "$accentSubtle",
      color: "$accentText",
      _forcedColors: { border: "2px solid Highlight" },
    },
  },
  variants: {
    variant: {
      primary: {
        backgroundColor: "$button.primary.fill",
        borderColor: "$hover",
        color: "$button.primary.text",
        boxShadow: "$control",
        _hovered: { backgroundColor: "$button.primary.fillHover" },
      },
      secondary: {
        backgroundColor: "$button.secondary.fill",
        borderColor: "$button.secondary.border",
        boxShadow: "$control",
        _hovered: { backgroundImage: "linear-gradient($hover 0 0)" },
      },
      ghost: { backgroundColor: "transparent", _hovered: { backgroundColor: "$hover" } },
    },
    size: {
      sm: { height: "$control.height.sm", paddingInline: "$sm", fontSize: "$sm" },
      md: { height: "$control.height.md", paddingInline: 10 },
    },
  },
  toggles: { square: { aspectRatio: 1, paddingInline: 0 } },
  defaultVariants: { variant: "secondary", size: "md" },
});

export type ButtonProps = ComponentProps<"button"> & RecipeVariants<typeof button>;

/** A button. A `square` one holds only an icon, and so needs an `aria-label`. */
export const Button = styled("button", button, { defaultProps: { type: "button" } });
