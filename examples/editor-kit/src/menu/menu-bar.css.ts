import { css } from "../theme/styling.ts";

export const bar = css({ display: "flex", flexWrap: "wrap", alignItems: "center", gap: "$xxs" });
