import { css, resolveDesignTokens, theme } from "menthol";

// Tokens Studio's export. In a project, import its JSON.
const file = {
  core: {
    mint: { type: "color", value: "#0f9d7a" },
    step: { type: "spacing", value: "4" },
    gap: { type: "spacing", value: "{step} * 4" },
  },
  soft: { fill: { type: "color", value: "rgba({mint}, 0.2)" } },
  bold: { fill: { type: "color", value: "rgba({mint}, 0.7)" } },
  $themes: [
    {
      name: "soft",
      selectedTokenSets: { core: "source", soft: "enabled" },
    },
    {
      name: "bold",
      selectedTokenSets: { core: "source", bold: "enabled" },
    },
  ],
  $metadata: { tokenSetOrder: ["core", "soft", "bold"] },
};

// The first theme is the base, and each one is a mode.
const { tokens, modes } = resolveDesignTokens(file);
const { vars } = theme(tokens, { modes, prefix: "app" });

export const box = css({
  marginBottom: vars.gap,
  padding: vars.gap,
  borderRadius: vars.step,
  background: vars.fill,
});
