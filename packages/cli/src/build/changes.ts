import { existsSync, type FSWatcher, statSync, watch } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isWithin, toPosix } from "@menthol/compiler/build";
import { nearestExisting } from "../paths.ts";
import { searchedFolders } from "./inputs.ts";
import { Plan } from "./plan.ts";
import type { Settings } from "./settings.ts";

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE = 40;

/** Files whose arrival can change a build, although it has not read them. */
const MODULE_FILE = /\.(?:[cm]?[jt]sx?|json|css)$/;

/** Watches folders, not files: saving by renaming replaces the file that a watcher would hold on to. */
export class Changes {
  readonly #settings: Settings;
  readonly #outputs = new Set<string>();
  #plan = new Plan();
  #watchers = new Map<string, FSWatcher>();
  #startedAt = 0;
  /** The paths of the events that have not been judged, and whether each came or went. */
  #events: [path: string, moved: boolean][] = [];
  #wake = (): void => {};

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Before a build, so that nothing is missed while it runs. */
  start(): void {
    this.#events = [];
    this.#startedAt = Date.now();
    this.#watch();
  }

  learn(plan: Plan): void {
    const watched = new Set(this.#watchers.keys());
    this.#plan = plan;
    for (const path of plan.outputs.keys()) this.#outputs.add(path);
    this.#watch(watched);
    for (const file of plan.sources) {
      if (watched.has(dirname(file)) || !existsSync(file)) continue;
      if (statSync(file).mtimeMs >= this.#startedAt) this.#events.push([file, false]);
    }
  }

  async next(): Promise<void> {
    while (!this.#events.splice(0).some(([path, moved]) => this.#matters(path, moved))) {
      await new Promise<void>((wake) => (this.#wake = wake));
    }
    await setTimeout(SETTLE);
  }

  #matters(path: string, moved: boolean): boolean {
    if (this.#plan.sources.has(path)) return true;
    if (this.#outputs.has(path)) return false;
    if (this.#plan.missing.has(path)) return true;
    // Not any file: the command's own output may be piped into one.
    if (MODULE_FILE.test(path)) return moved || this.#plan.errors.size > 0;
    if (!moved) return false;
    const isFolder = this.#watchers.has(path) || (existsSync(path) && statSync(path).isDirectory());
    return isFolder ? !this.#holdsOutput(path) : this.#plan.errors.size > 0 && existsSync(path);
  }

  #holdsOutput(folder: string): boolean {
    return [...this.#outputs].some((path) => path.startsWith(`${folder}/`));
  }

  /** All are opened anew, except `kept`, since a folder may have been replaced by another of its name. */
  #watch(kept: ReadonlySet<string> = new Set()): void {
    const { operands, cwd } = this.#settings;
    const earlier = this.#watchers;
    this.#watchers = new Map([...earlier].filter(([folder]) => kept.has(folder)));
    const near = [...this.#plan.missing].filter((path) => isWithin(path, cwd));
    const wanted = [cwd, ...searchedFolders(operands, cwd), ...[...this.#plan.sources, ...near].map(dirname)];
    for (const folder of wanted.map(nearestExisting)) {
      if (!this.#watchers.has(folder)) this.#open(folder);
    }
    for (const [folder, watcher] of earlier) if (!kept.has(folder)) watcher.close();
  }

  #open(folder: string): void {
    const notice = (path: string, moved: boolean): void => {
      this.#events.push([path, moved]);
      this.#wake();
    };
    try {
      const watcher = watch(folder, (type, name) =>
        notice(toPosix(join(folder, name ?? "")), type === "rename"),
      );
      this.#watchers.set(
        folder,
        watcher.on("error", () => notice(folder, true)),
      );
    } catch (error) {
      // It went just now, which its parent's watcher will tell.
      if (existsSync(folder)) throw error;
    }
  }
}
