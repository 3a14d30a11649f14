import { basename, dirname, extname } from "node:path";
import { STYLE_FILE } from "@menthol/compiler";
import { encodePath, isWithin, specifierOf } from "@menthol/compiler/build";
import { Joiner, mapOf } from "@menthol/compiler/stylesheets";
import type { Context } from "../context.ts";
import type { Inputs } from "../inputs.ts";
import { Layout } from "../layout.ts";
import type { Printed } from "./lightning.ts";

/** Collects the CSS that a build needs, in cascade order, and plans one file for each sheet or for all. */
export class Stylesheets {
  readonly #context: Context;
  /** Whether each is generated. */
  readonly #needed = new Map<string, boolean>();

  constructor(context: Context) {
    this.#context = context;
  }

  need(id: string, generated: boolean): void {
    this.#needed.set(id, generated);
  }

  /** A listed style file has a stylesheet even if that is empty, so that links to it hold. */
  async planEach(layout: Layout, { files }: Inputs): Promise<void> {
    const { plan } = this.#context;
    const listed = [...files.keys()].filter((file) => STYLE_FILE.test(file));
    for (const id of new Set([...this.#needed.keys(), ...listed])) {
      const path = `${layout.stem(id)}.css`;
      // Built into the source folder, a plain stylesheet is in its place already.
      if (path === id) continue;
      await this.#planFile(path, this.#needed.has(id) ? [id] : [], (file) => {
        plan.copy(file, layout.asset(file));
        return layout.asset(file);
      });
    }
  }

  /** `layout` is that of the output folder, if there is one. */
  async planOne(path: string, layout: Layout | undefined, inputs: Inputs): Promise<void> {
    const { plan, settings } = this.#context;
    // Elsewhere than in the output folder, the files around the stylesheet are the user's.
    const assets =
      layout && dirname(path) === settings.outDir
        ? layout
        : new Layout(`${path.slice(0, path.length - extname(path).length)}.assets`, inputs);
    await this.#planFile(path, [...this.#needed.keys()], (file) => {
      if (isWithin(file, dirname(path)) && !file.includes("/node_modules/")) return file;
      plan.copy(file, assets.asset(file));
      return assets.asset(file);
    });
  }

  async #planFile(path: string, ids: readonly string[], placeAsset: (file: string) => string): Promise<void> {
    const { build, plan, resolver, settings } = this.#context;
    const joiner = new Joiner({
      compiler: build.compiler,
      root: settings.cwd,
      inputs: { files: plan.sources, missing: plan.missing },
      resolve: (specifier, importer) => resolver.resolve(specifier, importer),
      urlOf: (file, suffix) =>
        encodePath(specifierOf(placeAsset(file), path)) + suffix.replace(/\s/g, encodeURIComponent),
      warn: (message) => plan.warnings.add(message),
    });
    for (const id of ids) await plan.attempt(() => joiner.add({ id, generated: this.#needed.get(id)! }));
    const lines = joiner.lines();

    await plan.attempt(async () => {
      const css = joiner.text();
      let printed: Printed = { css, map: settings.sourcemap ? mapOf(lines) : undefined };
      if (css !== "" && (settings.minify || settings.browsers)) {
        printed = (await import("./lightning.ts")).optimize(printed, lines, this.#context);
      }
      if (!printed.map) return plan.add(path, "CSS", printed.css);
      const file = basename(path);
      const sources = printed.map.sources.map((source) => specifierOf(source, path));
      plan.add(`${path}.map`, "Maps", JSON.stringify({ ...printed.map, file, sources }));
      plan.add(
        path,
        "CSS",
        `${printed.css.trimEnd()}\n/*# sourceMappingURL=${encodeURIComponent(file)}.map */\n`,
      );
    });
  }
}
