import { css } from "menthol";

export const price = css({
  fontSize: 28,
  // Bare text is quoted, and $ or ! mean nothing in it.
  __before: { content: "$", color: "#0f9d7a" },
  __after: { content: " Sale!", fontSize: 14 },
});

export const step = css({
  counterIncrement: "step",
  // Functions and quoted strings are kept.
  __before: {
    content: 'counter(step) " / "',
    color: "#0f9d7a",
    fontWeight: 700,
  },
});
