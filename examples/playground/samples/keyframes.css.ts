import { css } from "menthol";

export const dot = css({
  display: "inline-block",
  width: 20,
  height: "@width",
  margin: "32px 4px 0",
  borderRadius: "50%",
  background: "#0f9d7a",
  animation: {
    base: "500ms ease-out infinite alternate",
    // Frames in place of a name define @keyframes.
    Name: {
      base: { to: { translate: "0 -24px", opacity: 0.4 } },
      "@media (prefers-reduced-motion)": "none",
    },
    Delay: { "& + &": "120ms", "& + & + &": "240ms" },
  },
});

export const caption = css({
  // An object with src defines @font-face.
  fontFamily$: [
    { src: ["local(Georgia)", "local(DejaVu Serif)"] },
    "serif",
  ],
  fontSize: 22,
});
