import type { CompiledModule } from "@menthol/compiler";
import { stylesheetId } from "./ids.ts";

/** The ids of the CSS that a module imports. In dev an empty sheet counts, so that it can fill up. */
export function stylesheetIds({ stylesheets }: CompiledModule, keepEmpty: boolean): string[] {
  return stylesheets
    .filter(({ empty }) => keepEmpty || !empty)
    .map(({ id, generated }) => (generated ? stylesheetId(id) : id));
}

export function moduleCode(compiled: CompiledModule, stylesheets: readonly string[]): string {
  return stylesheets.map((id) => `import ${JSON.stringify(id)};\n`).join("") + compiled.code;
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
