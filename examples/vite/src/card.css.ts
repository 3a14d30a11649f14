import { css } from "@menthol/css";

export const card = css({
  containerType: "inline-size",
  padding: 20,
  background: "$surface",
  border: { base: "1px solid $line", Radius: 14, Color: { _hover: "$mint" } },
  transition: { Property$: ["border-color", "opacity"], Duration: "300ms" },
  "@starting-style": { opacity: 0 },
  "[hidden]": { display: "none!" },
});

export const title = css({
  fontSize: { base: 16, "@container (width > 280px)": 18 },
  __before: { content: "#", marginRight: 6, color: "$inkMuted" },
  [`${card}:hover &`]: { __before: { color: "$mint" } },
});

export const sample = css({
  display: "block",
  margin: { Top: 12, Inline: "-$bleed(6px)" },
  padding_: [10, 12],
  borderRadius: 8,
  background: ["$paper", "color-mix(in oklab, $mint 8%, $surface)"],
  fontSize: 13,
  whiteSpace: "pre-wrap",
});
