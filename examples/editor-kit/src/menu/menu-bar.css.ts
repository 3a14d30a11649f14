import { css } from "@menthol/css";
import { layered } from "../theme/mixins.ts";
import { vars } from "../theme/theme.css.ts";

export const bar = css(
  layered({ display: "flex", flexWrap: "wrap", alignItems: "center", gap: vars.space.xxs }),
);
