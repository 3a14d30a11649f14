import { slotRecipe } from "@menthol/css";
import { layered, text } from "../theme/mixins.ts";
import { vars } from "../theme/theme.css.ts";

const { color, space } = vars;

export const numberInput = slotRecipe({
  slots: ["root", "label", "cursor", "input", "unit", "steppers", "stepper"],
  base: {
    root: layered({
      ...text,
      boxSizing: "border-box",
      display: "inline-flex",
      height: vars.control.height.md,
      border: { base: `1px solid ${vars.field.border}`, Radius: vars.control.radius },
      background: vars.field.fill,
      whiteSpace: "nowrap",
      ":hover:not([data-disabled])": { borderColor: color.borderStrong },
      ":has(%input:focus), [data-scrubbing]": { outline: vars.focusRing, outlineOffset: -1 },
      "[data-disabled]": { opacity: 0.5 },
    }),
    label: layered({
      display: "flex",
      alignItems: "center",
      paddingInline: space.sm,
      color: { base: color.textMuted, "%root[data-scrubbing] &": color.accentText },
      cursor: { base: "ew-resize", "%root[data-disabled] &": "not-allowed" },
    }),
    cursor: layered({
      ...text,
      zIndex: vars.menu.zIndex,
      display: "flex",
      filter: `drop-shadow(0 0 1px ${color.surface})`,
    }),
    input: layered({
      flex: "auto",
      width: "5ch",
      minWidth: 0,
      padding: 0,
      border: 0,
      outline: "none",
      background: "none",
      color: "inherit",
      font: "inherit",
      fontVariantNumeric: "tabular-nums",
      textAlign: "end",
    }),
    unit: layered({ alignSelf: "center", paddingInlineStart: 3, color: color.textMuted }),
    steppers: layered({
      display: "grid",
      gridTemplateRows: "50% 50%",
      padding_: [space.xxs, space.xxs],
      marginInlineStart: space.xxs,
    }),
    stepper: layered({
      display: "grid",
      placeContent: "center",
      width: 16,
      padding: 0,
      overflow: "hidden",
      border: { base: 0, Radius: 3 },
      background: "none",
      color: color.textMuted,
      ":hover:not([data-disabled])": { background: color.pressed, color: color.text },
      "[data-disabled]": { opacity: 0.4 },
    }),
  },
});
