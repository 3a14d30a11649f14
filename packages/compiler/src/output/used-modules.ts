import { createRequire } from "node:module";
import { pathFrom } from "../files/paths.ts";
import { exportedNames, moduleOf, resolveExport, routeOf } from "../link/exports.ts";
import type { Import } from "../load/es-module.ts";
import { isUsers, type ModuleNode } from "../load/graph.ts";
import type { Packages } from "../load/packages.ts";

/** Finds the modules whose CSS a style file brings: as in a bundler, not those that a side-effect-free package only passes on. */
export class UsedModules {
  readonly #packages: Packages;
  readonly #globs = new WeakMap<object, (path: string) => boolean>();

  constructor(packages: Packages) {
    this.#packages = packages;
  }

  /** In the order of evaluation. */
  under(entry: ModuleNode): ModuleNode[] {
    const ordered: ModuleNode[] = [];
    const seen = new Set<ModuleNode>();
    const visit = (node: ModuleNode): void => {
      if (seen.has(node) || node.isLibrary || !node.run) return;
      seen.add(node);
      for (const other of node.run.dependencies) visit(other);
      for (const other of node.run.lateDependencies.keys()) visit(other);
      ordered.push(node);
    };
    visit(entry);

    // A package of the project's own that has style files brings all of them, as under vanilla-extract's plugins.
    // Its rules would otherwise move behind those that override them, or be lost, when the plugin is changed.
    const packageOf = ({ file }: ModuleNode): unknown => this.#packages.named(file);
    const own = new Set(
      [entry, ...ordered.filter((node) => node.isStyleFile && isUsers(node))].map(packageOf),
    );
    const optional = new Set(ordered.filter((node) => !own.has(packageOf(node)) && this.#isPure(node)));
    if (optional.size === 0) return ordered;
    const used = usedBy(entry, optional);
    return ordered.filter((node) => used.has(node));
  }

  #isPure({ file }: ModuleNode): boolean {
    const found = this.#packages.named(file);
    const effects = found?.manifest.sideEffects;
    if (!found || !Array.isArray(effects)) return effects === false;
    if (!this.#globs.has(found)) {
      const picomatch = createRequire(import.meta.url)("picomatch") as typeof import("picomatch");
      const globs = effects
        .map(String)
        .map((glob) => (glob.includes("/") ? glob.replace(/^\.\//, "") : `**/${glob}`));
      this.#globs.set(found, picomatch(globs.filter(Boolean), { dot: true }));
    }
    return !this.#globs.get(found)!(pathFrom(found.folder, file));
  }
}

function usedBy(entry: ModuleNode, optional: ReadonlySet<ModuleNode>): Set<ModuleNode> {
  const used = new Set([entry]);
  const wholes = new Set<ModuleNode>();
  const useName = (node: ModuleNode, name: string | undefined): void => {
    used.add(node);
    if (!moduleOf(node) || node.isLibrary) return;
    if (name === undefined && wholes.has(node)) return;
    if (name === undefined) wholes.add(node);
    for (const one of name === undefined ? exportedNames(node) : [name]) {
      for (const other of routeOf(node, one)) used.add(other);
      for (const binding of resolveExport(node, one).bindings)
        if (binding.kind === "namespace") useName(binding.node, undefined);
    }
  };
  const useImport = (node: ModuleNode, { request, name }: Import): void =>
    useName(node.run!.dependencies[request]!, name);

  useName(entry, undefined);
  for (const node of used) {
    if (node.isLibrary || !node.run) continue;
    const module = moduleOf(node);
    // `import { a } from "./a"; export { a }` is how a bundled index passes a name on.
    for (const one of module?.imports.values() ?? [])
      if (!module!.onlyPassedOn.has(one)) useImport(node, one);
    node.run.dependencies.forEach((other, index) => {
      if (!optional.has(other) || (module!.requests[index]!.isBare && isWantedBare(node, other, optional)))
        used.add(other);
    });
    for (const other of node.run.lateDependencies.keys()) useName(other, undefined);
  }
  return used;
}

/** A bundled package imports chunks that it does not need. CSS that is imported by name is meant, whatever its package says. */
function isWantedBare(
  importer: ModuleNode,
  imported: ModuleNode,
  optional: ReadonlySet<ModuleNode>,
): boolean {
  return imported.isStylesheet || imported.isStyleFile || !optional.has(importer);
}
