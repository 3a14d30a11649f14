import type { Environment, Plugin, Rolldown } from "vite";
import { generatedStylesheets } from "./generated-stylesheets.ts";
import { signOfOtherBuild } from "./other-builds.ts";

/** As long as a short identifier can be. */
const WORD = /(?<![\w-])\w{2,14}(?![\w-])/g;
const LISTED = /(?<![\w-])(\w{2,14}) /g;

/** Whether the word from `start` to `end` stands in a class list, ahead of other classes. */
function isListed(code: string, start: number, end: number): boolean {
  return "\"'` ".includes(code[start - 1]!) && code[end] === " " && /\w/.test(code[end + 1] ?? "");
}

function unneededNames(environment: Environment, chunks: readonly Rolldown.RenderedChunk[]): Set<string> {
  const sheets = generatedStylesheets(environment);
  const names = new Set(sheets.flatMap(({ spareNames }) => spareNames));
  const config = environment.getTopLevelConfig();
  // A library's users, or a server's styles, may mention any class.
  if (names.size === 0 || environment.config.build.lib || signOfOtherBuild(config)) return new Set();
  const texts = new Set(sheets.flatMap(({ css, parts }) => (parts ? [parts.rest, ...parts.atoms] : css)));
  for (const css of texts) for (const word of css.match(/(?<=[."'=])[a-z_]\w+/g) ?? []) names.delete(word);
  for (const { modules } of chunks) {
    for (const { code } of Object.values(modules)) {
      for (const { 0: word, index } of code?.matchAll(WORD) ?? [])
        if (names.has(word) && !isListed(code!, index, index + word.length)) names.delete(word);
    }
  }
  return names;
}

/**
 * An atomic class has a name of its own only so that a selector can mention it. Once the whole app is known, this
 * takes the others out of its scripts. They are hashes, which occur nowhere but in the strings that we wrote.
 */
export function spareNamesPlugin(): Plugin {
  const unneeded = new WeakMap<Environment, Set<string>>();
  return {
    name: "menthol:spare-names",
    apply: "build",
    applyToEnvironment: ({ config }) => config.consumer === "client",
    renderStart() {
      unneeded.delete(this.environment);
    },
    renderChunk: {
      order: "pre",
      async handler(code, _chunk, { sourcemap }, { chunks }) {
        const { environment } = this;
        if (!unneeded.has(environment))
          unneeded.set(environment, unneededNames(environment, Object.values(chunks)));
        const names = unneeded.get(environment)!;
        if (names.size === 0) return null;
        if (!sourcemap) return code.replace(LISTED, (all, word: string) => (names.has(word) ? "" : all));
        const found = [...code.matchAll(LISTED)].filter(([, word]) => names.has(word!));
        if (found.length === 0) return null;
        const { RolldownMagicString } = await import("rolldown");
        const edited = new RolldownMagicString(code);
        for (const { 0: word, index } of found) edited.remove(index, index + word.length);
        return {
          code: edited.toString(),
          map: edited.generateMap({ hires: "boundary" }).toString(),
        };
      },
    },
  };
}
