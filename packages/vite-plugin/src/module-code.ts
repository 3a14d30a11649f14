import type { CompiledModule } from "@menthol/compiler";
import { importedId, importStatements } from "@menthol/compiler/internal";

/** The ids of the CSS that a module imports. In dev an empty sheet counts, so that it can fill up. */
export function stylesheetIds({ stylesheets }: CompiledModule, keepEmpty: boolean): string[] {
  return stylesheets.filter(({ empty }) => keepEmpty || !empty).map(importedId);
}

export function moduleCode(compiled: CompiledModule, stylesheets: readonly string[]): string {
  return importStatements(stylesheets) + compiled.code;
}

/** For `?inline`: the module's CSS, and that of all it imports, as one string. */
export function inlineCode(stylesheets: readonly string[]): string {
  const imports = stylesheets.map(
    (id, index) => `import css${index} from ${JSON.stringify(`${id}?inline`)};\n`,
  );
  return `${imports.join("")}export default [${stylesheets.map((_, index) => `css${index}`).join(", ")}].join("\\n");\n`;
}

export function isInline(query: string): boolean {
  return /[?&]inline\b/.test(query);
}
