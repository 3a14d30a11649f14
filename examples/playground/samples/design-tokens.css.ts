import { css, fromDesignTokens, theme } from "menthol";

// In a project, import this from a .tokens.json file.
const file = {
  color: {
    $type: "color",
    mint: {
      $value: {
        colorSpace: "oklch",
        components: [0.52, 0.12, 170],
      },
    },
    brand: { $value: "{color.mint}" },
  },
  heading: {
    $type: "typography",
    $value: {
      fontFamily: ["Georgia", "serif"],
      fontSize: { value: 2, unit: "rem" },
      fontWeight: "bold",
    },
  },
};

export const { vars } = theme(fromDesignTokens(file), {
  prefix: "brand",
});

export const title = css({
  ...vars.heading,
  borderBottom: `4px solid ${vars.color.brand}`,
});
