import type { SourceMap } from "@menthol/compiler";
import { labelOf, withoutEndTags } from "@menthol/compiler/build";
import type { Line } from "@menthol/compiler/stylesheets";
import { browserslistToTargets, Features, transform } from "lightningcss";
import { CommandError } from "../../command.ts";
import type { Context } from "../context.ts";

export interface Printed {
  readonly css: string;
  readonly map: SourceMap | undefined;
}

/**
 * Without targets, Lightning CSS assumes the newest browsers: it drops fallbacks and prefixes that the
 * author wrote, and rewrites `min-width` as a range. With these it keeps them, and lowers nothing else.
 */
const CAUTIOUS = {
  targets: browserslistToTargets(["chrome 87", "edge 88", "firefox 78", "safari 14", "ios_saf 14"]),
  exclude:
    Object.values(Features).reduce<number>((all, one) => all | one, 0) &
    ~(Features.VendorPrefixes | Features.MediaQueries),
};

/** Minifies `printed`, whose lines are `lines`, or lowers it for the target browsers. */
export function optimize(printed: Printed, lines: readonly Line[], { settings, plan }: Context): Printed {
  const describe = (message: string, { line }: { line: number }): string => {
    const { file, text, origin } = lines[line - 1] ?? lines.at(-1)!;
    const place = labelOf(origin?.file ?? file, settings.cwd) + (origin ? `:${origin.line}` : "");
    return `${place}  Lightning CSS, at \`${text.trim().slice(0, 80)}\`: ${message}`;
  };
  const { map } = printed;
  // It rewrites the paths of sources, so it only gets their numbers.
  const numbered = map && { ...map, sources: map.sources.map((_, index) => String(index)) };
  try {
    const result = transform({
      // It lists this among the sources, though nothing maps to it.
      filename: "0",
      code: Buffer.from(printed.css),
      minify: settings.minify,
      ...(settings.browsers ? { targets: browserslistToTargets(settings.browsers) } : CAUTIOUS),
      ...(numbered && { sourceMap: true, inputSourceMap: JSON.stringify(numbered) }),
    });
    for (const { message, loc } of result.warnings) plan.warnings.add(describe(message, loc));
    return {
      css: withoutEndTags(Buffer.from(result.code).toString()),
      map: map && withSources(result.map!, map),
    };
  } catch (error) {
    if (!(error instanceof Error && "loc" in error)) throw error;
    throw new CommandError(describe(error.message, error.loc as { line: number }));
  }
}

function withSources(numbered: Uint8Array, original: SourceMap): SourceMap {
  const { sources, mappings } = JSON.parse(Buffer.from(numbered).toString()) as SourceMap;
  return {
    ...original,
    sources: sources.map((index) => original.sources[Number(index)]!),
    sourcesContent: sources.map((index) => original.sourcesContent![Number(index)]!),
    mappings,
  };
}
