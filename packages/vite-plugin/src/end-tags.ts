import { withoutEndTags } from "@menthol/compiler/build";
import type { Plugin } from "vite";

/** What `withoutEndTags` does, for CSS that a script imports as a string. */
export const ESCAPE_END_TAGS: string = String.raw`.replace(/<\/(?=style)/gi, "<\\/")`;

/**
 * Lightning CSS takes the escape out of `<\/style` when it minifies. A framework may read the stylesheets early,
 * and without code splitting Vite makes the only one late.
 */
export function endTagPlugins(): Plugin[] {
  return (["pre", "post"] as const).map((order) => ({
    name: `menthol:end-tags-${order}`,
    apply: "build",
    generateBundle: {
      order,
      handler(_, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type === "asset" && file.fileName.endsWith(".css") && typeof file.source === "string") {
            const escaped = withoutEndTags(file.source);
            if (escaped !== file.source) file.source = escaped;
          }
        }
      },
    },
  }));
}
