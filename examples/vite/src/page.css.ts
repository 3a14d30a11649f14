import { css } from "@menthol/css";

export const page = css({
  maxWidth: 1040,
  minHeight: ["100vh", "100dvh"],
  marginInline: "auto",
  padding: { Inline: 20, Block: { base: 40, "@media (min-width: 720px)": 72 } },
});

export const leaf = css({
  width: 48,
  height: "@width",
  borderRadius_: [4, "@width"],
  background: "linear-gradient(135deg, #5ee6c2, #08775f)",
  "@media (prefers-reduced-motion: no-preference)": {
    animation: {
      Name: { from: { rotate: "-6deg" }, to: { transform_: ["scale(1.06)", "rotate(6deg)"] } },
      Duration: "2.4s",
      Direction: "alternate",
      IterationCount: "infinite",
    },
  },
});

export const heading = css({
  marginTop: 20,
  lineHeight: 1.1,
  letterSpacing: "-0.03em",
  fontSize: 36,
  "@media (min-width: 720px)": { fontSize: 52, "@media (min-height: 900px)": { fontSize: 60 } },
});

export const lead = css({
  maxWidth: "58ch",
  margin: { Top: 12, Bottom: 24 },
  color: "$inkMuted",
  fontSize: 18,
  "@supports (text-wrap: pretty)": { textWrap: "pretty" },
});

export const grid = css({
  display: "grid",
  gap: 16,
  marginTop: 44,
  gridTemplateColumns: "repeat(auto-fill, minmax(min(100%, 290px), 1fr))",
});
