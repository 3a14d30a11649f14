/**
 * Settings of oxc's resolver that find a module as a bundler does, for running in Node. As there,
 * `./a.js` means `a.ts` only if there is no `a.js`.
 */
export const NODE_RESOLUTION: {
  readonly conditionNames: string[];
  readonly mainFields: string[];
  readonly extensions: string[];
  readonly extensionAlias: Record<string, string[]>;
} = {
  conditionNames: ["node", "import", "module"],
  mainFields: ["module", "main"],
  extensions: [".ts", ".tsx", ".mts", ".js", ".jsx", ".mjs", ".cjs", ".json"],
  extensionAlias: {
    ".js": [".js", ".ts", ".tsx"],
    ".jsx": [".jsx", ".tsx"],
    ".mjs": [".mjs", ".mts"],
    ".cjs": [".cjs", ".cts"],
  },
};
