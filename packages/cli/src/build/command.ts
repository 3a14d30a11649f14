import { resolve } from "node:path";
import { type Command, defineCommand, UsageError } from "../command.ts";
import { identifiersOption } from "../compiler.ts";
import { realPath } from "../paths.ts";
import { isExclusion } from "./inputs.ts";
import { buildOnce } from "./once.ts";
import type { Settings } from "./settings.ts";
import { watchBuild } from "./watch.ts";

export const command: Command = defineCommand({
  usage: "<files, folders or globs> --out-dir DIR [options]",
  description:
    "Compiles each style file to a .js, a .d.ts and a .css file that need no plugin.\n" +
    "Any other script that you name is built with all that it imports, and its styles are extracted.",
  options: {
    "out-dir": { short: "o", value: "DIR", description: "Mirror the source tree into this folder" },
    css: { value: "FILE", description: "Write one stylesheet, in import order" },
    watch: { short: "w", description: "Build again when a file changes" },
    minify: { description: "Minify the CSS" },
    targets: { value: "QUERY", description: "Lower and prefix the CSS for a Browserslist query" },
    sourcemap: { description: "Write a source map beside each stylesheet" },
    identifiers: identifiersOption("short"),
    strict: { description: "Treat warnings as errors" },
    "no-dts": { description: "Write no .d.ts files" },
  },
  examples: [
    "menthol build src --out-dir dist",
    "menthol build src/index.ts --out-dir dist",
    'menthol build src -o dist --css dist/styles.css --minify --targets "safari 15"',
    "menthol build 'src/**/*.css.ts' '!src/drafts' -o dist --watch",
  ],
  async run(operands, values, terminal) {
    if (operands.every(isExclusion))
      throw new UsageError("Name the style files, or a folder or glob that holds them.");
    if (!values["out-dir"] && !values.css) {
      throw new UsageError("Say where the output goes: `--out-dir DIR`, `--css FILE` or both.");
    }
    if (values.css && !/\.css$/i.test(values.css)) {
      throw new UsageError(
        `\`--css\` is \`${values.css}\`.\nName the stylesheet to write, ending in \`.css\`.`,
      );
    }
    const cwd = realPath(terminal.cwd);
    const settings: Settings = {
      cwd,
      operands,
      outDir: values["out-dir"] && realPath(resolve(cwd, values["out-dir"])),
      cssFile: values.css && realPath(resolve(cwd, values.css)),
      identifiers: values.identifiers ?? "short",
      minify: values.minify ?? false,
      browsers: values.targets === undefined ? undefined : await browsersOf(values.targets, cwd),
      sourcemap: values.sourcemap ?? false,
      declarations: !values["no-dts"],
      strict: values.strict ?? false,
    };
    if (values.watch) return watchBuild(settings, terminal);
    return (await buildOnce(settings, terminal)).errors.size > 0 ? 1 : 0;
  },
});

async function browsersOf(query: string, path: string): Promise<string[]> {
  const { default: browserslist } = await import("browserslist");
  const fix = 'Give a Browserslist query, such as "defaults" or "chrome 100, safari 15".';
  let browsers: string[];
  try {
    browsers = browserslist(query, { path });
  } catch (error) {
    throw new UsageError(`\`--targets\`: ${(error as Error).message}\n${fix}`);
  }
  if (browsers.length === 0) throw new UsageError(`\`--targets\` matches no browser.\n${fix}`);
  return browsers;
}
