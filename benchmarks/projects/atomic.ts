import type { Files } from "./files.ts";

const styling = (from: string, names: string): string => `import { createCss } from "@menthol/css";
export * from "${from}";
export const { ${names} } = createCss({ atomic: true });
`;

/** Modules that stand in for the two libraries, with the functions of `createCss` in the place of theirs. */
const STYLING: Files = {
  "src/styling.ts": styling("@menthol/css", "css, cssVariant"),
  "src/vanilla.ts": styling("@vanilla-extract/css", "css: style, cssVariant: styleVariants"),
};

/** A style file that takes its functions from those modules. */
const withStyling = (source: string): string =>
  source
    .replaceAll('from "@menthol/css"', 'from "/src/styling"')
    .replaceAll('from "@vanilla-extract/css"', 'from "/src/vanilla"')
    .replaceAll("from '@vanilla-extract/css'", 'from "/src/vanilla"');

export const madeAtomic = (files: Files): Files => ({
  ...Object.fromEntries(Object.entries(files).map(([path, text]) => [path, withStyling(text)])),
  ...STYLING,
});
