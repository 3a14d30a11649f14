import { globalCss } from "@menthol/css";

const dark = "@media (prefers-color-scheme: dark)";

globalCss({
  ":root": {
    colorScheme: "light dark",
    $paper: { base: "#f4faf8", [dark]: "#0b1715" },
    $surface: { base: "#fff", [dark]: "#122421" },
    $line: { base: "#d3e5e0", [dark]: "#254039" },
    $ink: { base: "#10302a", [dark]: "#e2f5f0", Muted: { base: "#47665f", [dark]: "#93b5ad" } },
    $mint: { base: "#08775f", [dark]: "#5ee6c2" },
  },
  "@layer reset": {
    "*": { boxSizing: "border-box", margin: 0 },
    body: {
      background: "$paper",
      color: "$ink",
      lineHeight: 1.55,
      fontFamily$: [{ src: ["local(Inter)", 'local("Inter Regular")'] }, "system-ui", "sans-serif"],
      "& code": { fontFamily$: ["ui-monospace", '"JetBrains Mono"', "monospace"] },
    },
  },
});
