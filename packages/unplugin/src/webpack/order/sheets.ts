import { STYLESHEET_FILE, STYLESHEET_ID, styleRequest, withoutQuery } from "@menthol/compiler/build";
import type { Compilation, Module, NormalModule } from "webpack";

/** What mini-css-extract-plugin makes of a stylesheet. The module with its name is a script that imports this. */
interface Extracted extends Module {
  readonly content: Buffer;
  /** From `@import "..." layer(name)`. */
  readonly layer: string | null;
}

export function isSheet({ type }: Module): boolean {
  return type === "css" || type.startsWith("css/");
}

export function cssOf(sheet: Module): string {
  if (!("content" in sheet)) return sheet.originalSource()?.source().toString() ?? "";
  const { content, layer } = sheet as Extracted;
  return typeof layer === "string" ? `@layer ${layer} {${content.toString()}}` : content.toString();
}

function nameOf(module: Module): string {
  const { matchResource, resource } = module as Partial<NormalModule>;
  return matchResource ?? resource ?? "";
}

function isStylesheet(module: Module): boolean {
  return isSheet(module) || STYLESHEET_FILE.test(withoutQuery(nameOf(module)));
}

export interface StyleImports {
  /** As `SplitBuild.imports`. */
  readonly lists: Module[][];
  /** The sheets that style files bring, each with the file that it was made from. */
  readonly ours: Map<Module, string>;
}

/** Undefined if no style file's CSS is extracted, as under style-loader, which adds CSS as modules run. */
export function styleImports({ modules, moduleGraph }: Compilation): StyleImports | undefined {
  const importsOf = (module: Module): Module[] => [
    ...new Set(module.dependencies.flatMap((dependency) => moduleGraph.getResolvedModule(dependency) ?? [])),
  ];
  const sheetsOf = (module: Module, seen = new Set<Module>()): Module[] => {
    if (seen.has(module) || !isStylesheet(module)) return [];
    seen.add(module);
    return [...importsOf(module).flatMap((one) => sheetsOf(one, seen)), ...(isSheet(module) ? [module] : [])];
  };

  const lists: Module[][] = [];
  const ours = new Map<Module, string>();
  let hasGenerated = false;
  for (const module of modules) {
    if (isStylesheet(module)) continue;
    const imported = importsOf(module).filter(isStylesheet);
    if (!styleRequest(nameOf(module)) && !imported.some((one) => STYLESHEET_ID.test(nameOf(one)))) {
      lists.push(...imported.map((one) => sheetsOf(one)));
      continue;
    }
    lists.push([...new Set(imported.flatMap((one) => sheetsOf(one)))]);
    for (const one of imported) {
      for (const sheet of sheetsOf(one)) {
        ours.set(sheet, withoutQuery((one as Partial<NormalModule>).resource ?? ""));
        hasGenerated ||= STYLESHEET_ID.test(nameOf(one));
      }
    }
  }
  return hasGenerated ? { lists, ours } : undefined;
}
