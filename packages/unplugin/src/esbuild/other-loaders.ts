import type { OnLoadArgs, OnLoadOptions, OnLoadResult, Plugin, PluginBuild } from "esbuild";

type Callback = Parameters<PluginBuild["onLoad"]>[1];

/** What one plugin registers. */
interface Registered {
  readonly loaders: (OnLoadOptions & { callback: Callback })[];
  readonly starts: (() => unknown)[];
  readonly disposals: (() => void)[];
  /** Its `onStart` callbacks, once a build has needed it. */
  starting?: Promise<unknown> | undefined;
}

/**
 * The `onLoad` callbacks of the other plugins. esbuild offers no way to load a module or to see those callbacks,
 * so a plugin is set up a second time, with a build that only takes note. Its `onEnd` callbacks never run.
 */
export class OtherLoaders {
  readonly #esbuild: PluginBuild;
  readonly #plugins: readonly Plugin[];
  readonly #registered = new Map<Plugin, Promise<Registered>>();

  constructor(esbuild: PluginBuild) {
    this.#esbuild = esbuild;
    this.#plugins = (esbuild.initialOptions.plugins ?? []).filter((plugin) => !isMenthol(plugin));
  }

  get isEmpty(): boolean {
    return this.#plugins.length === 0;
  }

  restart(): void {
    for (const registered of this.#registered.values())
      registered.then(
        (one) => (one.starting = undefined),
        () => {},
      );
  }

  dispose(): void {
    for (const registered of this.#registered.values())
      registered.then(
        ({ disposals }) => disposals.forEach((dispose) => dispose()),
        () => {},
      );
  }

  /**
   * Setting up may start a server or a worker. So unless the module `needsPlugin`, only those plugins are set up
   * again whose `setup` speaks of `onLoad`.
   */
  async load(args: OnLoadArgs, needsPlugin: boolean): Promise<OnLoadResult | undefined> {
    const others = needsPlugin ? this.#plugins.filter((plugin) => !mentionsOnLoad(plugin)) : [];
    for (const plugin of [...this.#plugins.filter(mentionsOnLoad), ...others]) {
      const registered = await this.#registeredBy(plugin);
      for (const { callback } of registered.loaders.filter((one) => takes(one, args))) {
        await (registered.starting ??= Promise.all(registered.starts.map((start) => start())));
        const result = await callback(args);
        const [error] = result?.errors ?? [];
        if (error) throw new Error(`[${plugin.name}] ${error.text}`);
        if (result?.contents !== undefined) return result;
      }
    }
    return undefined;
  }

  /** Whether a plugin that comes before Menthol would be asked to load this file. */
  async isAheadFor(path: string): Promise<boolean> {
    const all = this.#esbuild.initialOptions.plugins ?? [];
    const ownPlace = all.findIndex(isMenthol);
    for (const plugin of all.slice(0, ownPlace).filter(mentionsOnLoad)) {
      const { loaders } = await this.#registeredBy(plugin);
      if (loaders.some((loader) => takes(loader, { path, namespace: "file" }))) return true;
    }
    return false;
  }

  #registeredBy(plugin: Plugin): Promise<Registered> {
    if (!this.#registered.has(plugin)) this.#registered.set(plugin, this.#register(plugin));
    return this.#registered.get(plugin)!;
  }

  async #register(plugin: Plugin): Promise<Registered> {
    const registered: Registered = { loaders: [], starts: [], disposals: [] };
    await plugin.setup({
      ...this.#esbuild,
      initialOptions: { ...this.#esbuild.initialOptions },
      onLoad: (options, callback) => void registered.loaders.push({ ...options, callback }),
      onStart: (start) => void registered.starts.push(start),
      onDispose: (dispose) => void registered.disposals.push(dispose),
      onResolve: () => {},
      onEnd: () => {},
    });
    return registered;
  }
}

function isMenthol({ name }: Plugin): boolean {
  return name === "menthol";
}

function mentionsOnLoad({ setup }: Plugin): boolean {
  return String(setup).includes("onLoad");
}

function takes({ filter, namespace }: OnLoadOptions, args: Pick<OnLoadArgs, "path" | "namespace">): boolean {
  return (!namespace || namespace === args.namespace) && args.path.search(filter) >= 0;
}
