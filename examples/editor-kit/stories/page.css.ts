import { globalCss } from "@menthol/css";
import { css } from "../src/theme/styling.ts";
import { vars } from "../src/theme/theme.css.ts";

globalCss("html", { colorScheme: vars.scheme, background: vars.color.canvas });

export const page = css({ text: true, display: "grid", justifyItems: "start", gap: "$lg", padding: "$xl" });

export const heading = css({ margin: 0, fontSize: "$lg", fontWeight: "$strong" });

export const note = css({ maxWidth: "60ch", margin: 0, lineHeight: 1.5, color: "$textMuted" });

export const row = css({ display: "flex", flexWrap: "wrap", alignItems: "center", gap: "$sm" });

export const column = css({ display: "grid", gap: "$sm" });

const card = css({
  boxSizing: "border-box",
  width: "min(100%, 722px)",
  overflow: "hidden",
  border: { base: "1px solid $border", Radius: "$lg" },
  background: "$surface",
});

export const bar = css([card, { padding: "$xs" }]);

export const workspace = css([card, { height: 322 }]);

export const centred = css({
  display: "grid",
  placeItems: "center",
  color: "$textMuted",
  _focusVisible: { focusRing: -2 },
});

export const pane = css([centred, { height: "100%" }]);
