import type { Files } from "../engine/protocol.ts";

export interface Sample {
  /** The name of its files in `samples/`. */
  readonly id: string;
  readonly title: string;
  readonly files: Files;
}

const texts = import.meta.glob<string>("../../samples/*.{css.ts,html}", {
  query: "?raw",
  import: "default",
  eager: true,
});

const TITLES = {
  "Start here": { tour: "A short tour" },
  Values: {
    properties: "Properties and numbers",
    arithmetic: "Arithmetic",
    fallbacks: "Fallbacks",
    merges: "Merged values",
    important: "Important",
    variables: "Variables",
    content: "Content",
    references: "Property references",
    keyframes: "Inline keyframes and fonts",
  },
  Conditions: {
    pseudos: "Pseudo and attribute keys",
    selectors: "Selectors",
    "at-rules": "At-rules",
    "nested-properties": "Nested properties",
    globals: "Styling what is inside",
    "global-rules": "Global rules",
    "ordered-rules": "Rules in their written order",
  },
  Components: {
    composition: "Composition",
    variants: "Variants",
    recipe: "Recipe",
    "recipe-props": "Toggles and props",
    "slot-recipe": "Slot recipe",
    "responsive-recipe": "Responsive recipe",
    atomic: "Atomic classes",
  },
  Themes: {
    theme: "Theme with modes",
    "mode-conditions": "Modes as conditions",
    vocabulary: "Your own conditions, utils and tokens",
    "design-tokens": "Design tokens",
    "token-sets": "Token sets and themes",
  },
  Checks: { warnings: "Warnings" },
};

export const SAMPLE_GROUPS: { title: string; samples: Sample[] }[] = Object.entries(TITLES).map(
  ([title, titles]) => ({
    title,
    samples: Object.entries(titles).map(([id, title]) => {
      // Git may have checked them out with CRLF, which the editor does not keep.
      const read = (ending: string): string =>
        texts[`../../samples/${id}${ending}`]!.replaceAll("\r\n", "\n");
      return { id, title, files: { styles: read(".css.ts"), markup: read(".html") } };
    }),
  }),
);

export const SAMPLES: readonly Sample[] = SAMPLE_GROUPS.flatMap(({ samples }) => samples);

/** The sample that these files are, if they are unchanged. */
export function sampleOf({ styles, markup }: Files): Sample | undefined {
  return SAMPLES.find(({ files }) => files.styles === styles && files.markup === markup);
}
