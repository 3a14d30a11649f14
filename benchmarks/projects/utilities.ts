import { type AnySpelling, pageFiles, suffixOf } from "./design-system.ts";
import type { Files } from "./files.ts";
import { range } from "./tokens.ts";

const entries = (classes: number, value: (i: number) => string): string =>
  `{\n${range(classes)
    .map((i) => `  u${i}: ${value(i)},\n`)
    .join("")}}`;

const utility = (i: number): string => `{ zIndex: ${i + 1} }`;

interface Sources {
  shared: (classes: number) => Files;
  /** A module whose one class adds `style` to the utilities `used`. */
  user: (i: number, used: string, style: string) => Files;
}

const cssTs = (from: string, single: string, variants: string): Sources => ({
  shared: (classes) => ({
    "src/utilities.css.ts": `import { ${variants} } from "${from}";\nexport const utilities = ${variants}(${entries(classes, utility)});\n`,
  }),
  user: (i, used, style) => ({
    [`src/m${i}.css.ts`]: `import { ${single} } from "${from}";
import { utilities } from "./utilities.css";
export const root = ${single}([${used}, ${style}]);
`,
  }),
});

const sources: Record<AnySpelling, Sources> = {
  menthol: cssTs("@menthol/css", "css", "cssVariant"),
  vanilla: cssTs("@vanilla-extract/css", "style", "styleVariants"),
  stylex: {
    shared: (classes) => ({
      "src/utilities.ts": `import * as stylex from "@stylexjs/stylex";\nexport const utilities = stylex.create(${entries(classes, utility)});\n`,
    }),
    user: (i, used, style) => ({
      [`src/m${i}.ts`]: `import * as stylex from "@stylexjs/stylex";
import { utilities } from "./utilities";
const styles = stylex.create({ root: ${style} });
export const root = stylex.props(${used}, styles.root).className;
`,
    }),
  },
  panda: {
    shared: (classes) => ({
      "src/utilities.ts": `import { css } from "../styled-system/css";\nexport const utilities = ${entries(classes, (i) => `css(${utility(i)})`)};\n`,
    }),
    user: (i, used, style) => ({
      [`src/m${i}.ts`]: `import { css, cx } from "../styled-system/css";
import { utilities } from "./utilities";
export const root = cx(${used}, css(${style}));
`,
    }),
  },
  plain: {
    shared: (classes) => ({
      "src/utilities.sheet.css": range(classes)
        .map((i) => `.u${i} { z-index: ${i + 1} }\n`)
        .join(""),
      "src/utilities.ts": `import "./utilities.sheet.css";\nexport const utilities = ${entries(classes, (i) => `"u${i}"`)};\n`,
    }),
    user: (i, used, style) => ({
      [`src/m${i}.sheet.css`]: `.m${i} ${style}\n`,
      [`src/m${i}.ts`]: `import { utilities } from "./utilities";\nimport "./m${i}.sheet.css";\nexport const root = "m${i} " + ${used};\n`,
    }),
  },
};

/** Many small style files that all import one huge module of utility classes. */
export function sharedUtilities(users: number, classes: number, spelling: AnySpelling): Files {
  const { shared, user } = sources[spelling];
  const names = ["utilities", ...range(users).map((i) => `m${i}`)];
  return Object.assign(
    shared(classes),
    // The style reads the same as an object and as a CSS block.
    ...range(users).map((i) => user(i, `utilities.u${(i * 47) % classes}`, `{ order: ${i + 1} }`)),
    pageFiles(names.map((name) => `./${name}${suffixOf(spelling)}`)),
  ) as Files;
}
