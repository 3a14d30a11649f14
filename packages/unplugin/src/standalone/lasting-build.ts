import { statSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { CompilerOptions, Host, Inputs } from "@menthol/compiler";
import { type Outcome, withoutQuery } from "@menthol/compiler/build";
import { BundlerBuild } from "../core.ts";
import { fromPlain, type Settings } from "./settings.ts";

const ABSENT = "absent";

/**
 * A build in a process that no watcher tells of changes. It looks at all that a result was made from before it
 * gives that out, so a module runs once however many requests need it, and is never stale.
 */
export class LastingBuild {
  readonly #build: BundlerBuild;
  readonly #stamps = new Map<string, string>();

  constructor(settings: Settings, host: Host, onWaiting: NonNullable<CompilerOptions["onWaiting"]>) {
    this.#build = new BundlerBuild({
      ...settings,
      identifiers: fromPlain(settings.identifiers),
      onWaiting,
      host: {
        resolve: (...question) => host.resolve(...question),
        resolvesByFolder: () => true,
        forgetFiles: () => host.forgetFiles?.(),
        willRead: (file) => this.#stampOnce(file),
        load: (id, question) => {
          // Before it is read, so that a save just after that is seen.
          if (isAbsolute(id)) this.#stampOnce(withoutQuery(id));
          return host.load?.(id, question);
        },
      },
    });
  }

  async current<T>(file: string, task: (build: BundlerBuild) => Promise<Outcome<T>>): Promise<Outcome<T>> {
    const checked = new Set<string>();
    this.#refresh(this.#build.compiler.inputs(file), checked);
    const warnings: Outcome<T>["warnings"][number][] = [];
    for (;;) {
      const outcome = await task(this.#build);
      const inputs = outcome.inputs();
      warnings.push(...outcome.warnings);
      // It may have come to import a module that an earlier request has read.
      const changed = this.#refresh(inputs, checked);
      if (changed.length === 0) return { ...outcome, warnings, inputs: () => inputs };
      warnings.splice(0, Infinity, ...warnings.filter(({ position }) => !changed.includes(position.file)));
    }
  }

  #refresh({ files, missing }: Inputs, checked: Set<string>): string[] {
    return [...files, ...missing].filter((path) => {
      if (checked.has(path)) return false;
      checked.add(path);
      // A package changes with its manifest.
      if (files.has(path) && path.includes("/node_modules/") && !path.endsWith("/package.json")) return false;
      if (!this.#stamps.has(path) && !files.has(path)) this.#stamps.set(path, ABSENT);
      return this.#hasChanged(path);
    });
  }

  #stampOnce(path: string): void {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
  }

  #hasChanged(path: string): boolean {
    const before = this.#stamps.get(path);
    const now = stampOf(path);
    this.#stamps.set(path, now);
    if (before === undefined || before === now) return false;
    this.#build.invalidate(path, before === ABSENT ? "create" : now === ABSENT ? "delete" : "update");
    return true;
  }
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return ABSENT;
    return stats.isFile() ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : "folder";
  } catch {
    // Part of the path is a file.
    return ABSENT;
  }
}
