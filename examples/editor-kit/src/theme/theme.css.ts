import { fromDesignTokens, theme } from "@menthol/css";
import component from "../../tokens/component.tokens.json";
import dark from "../../tokens/dark.tokens.json";
import primitive from "../../tokens/primitive.tokens.json";
import semantic from "../../tokens/semantic.tokens.json";

export const { vars } = theme(fromDesignTokens([primitive, semantic, component]), {
  prefix: "kit",
  modes: { dark: fromDesignTokens(dark, { base: [primitive, semantic] }) },
});
