import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { extname, isAbsolute } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { ASSET_FILE, SCRIPT_FILE, STYLESHEET_FILE, TYPESCRIPT_FILE } from "../file-kinds.ts";
import { labelOf, queryOf } from "../files/paths.ts";
import { readValidText } from "../files/text.ts";
import type { CompilerOptions, Loaded, LoadedCode } from "../host.ts";
import type { Placeholders } from "../files/placeholders.ts";
import type { Constants } from "./constants.ts";
import type { ModuleNode } from "./graph.ts";
import { explainJson, mistakeInJson } from "./json-mistake.ts";
import type { Packages } from "./packages.ts";
import { readScript, type Script } from "./script.ts";
import { anyName, standIn } from "./stand-in.ts";
import { type Language, languageOf, ParseFailure, type Recipe, type Syntax } from "./syntax.ts";

/** A module whose exports are known without running anything. */
export interface Values {
  readonly kind: "values";
  readonly namespace: Readonly<Record<string, unknown>>;
  /** What `require` gives. */
  readonly required: unknown;
  /** Set if the values only stand in for what the app gets: why. */
  readonly refusal?: string;
  /** The values are placeholders, made as they are asked for. */
  readonly isDeferred?: boolean;
}

/** A module, ready to run. */
export type Source = Script | Values | { readonly kind: "native" };

const OWN_PACKAGE = /^(?:menthol|@menthol\/(?:css|transform|additional-types))$/;
const LANGUAGES = new Set(["js", "jsx", "ts", "tsx"]);
const BY_ATTRIBUTE: Readonly<Record<string, string>> = { json: "json", text: "text", bytes: "binary" };

/** Makes modules out of what a host has loaded, or else out of files. */
export class Sources {
  readonly #options: CompilerOptions;
  readonly #syntax: Syntax;
  readonly #constants: Constants;
  readonly #packages: Packages;
  readonly #placeholders: Placeholders;

  constructor(
    options: CompilerOptions,
    parts: { syntax: Syntax; constants: Constants; packages: Packages; placeholders: Placeholders },
  ) {
    this.#options = options;
    this.#syntax = parts.syntax;
    this.#constants = parts.constants;
    this.#packages = parts.packages;
    this.#placeholders = parts.placeholders;
  }

  /** The source of a module about which no host is asked. */
  byId({ id, isStylesheet, hasNames }: ModuleNode): Source | undefined {
    if (isBuiltin(id) || id.endsWith(".node")) return { kind: "native" };
    return isStylesheet && !hasNames ? { kind: "values", namespace: {}, required: {} } : undefined;
  }

  /** Has oxc strip a TypeScript file on a thread of its own, so that `read` finds that done. Gives what to `read`. */
  async stripAhead(node: ModuleNode, answer: Loaded | undefined): Promise<Loaded | undefined> {
    if (node.run || !TYPESCRIPT_FILE.test(node.file)) return answer;
    const given = answer ?? this.#byName(node);
    if (given.kind !== "code" || (given.moduleType && !node.isExtracted)) return answer;
    const loaded = { ...given, code: given.code ?? readValidText(node.file) };
    await this.#syntax.stripAhead(this.#recipe(node, loaded), loaded.code);
    return loaded;
  }

  read(node: ModuleNode, answer: Loaded | undefined): Source {
    const loaded = answer ?? this.#byName(node);
    switch (loaded.kind) {
      case "asset":
        return onlyDefault(this.#placeholders.spell({ id: node.id, address: loaded.address }));
      case "values":
        return {
          ...loaded,
          required: "default" in loaded.namespace ? loaded.namespace.default : loaded.namespace,
        };
      case "deferred": {
        const message = `The classes of ${this.#label(node)} cannot be listed, since the bundler names them last.\nUse each by its name.`;
        const classes = anyName((className) => this.#placeholders.spell({ id: node.id, className }), message);
        const namespace = anyName(
          (name) =>
            name === "default"
              ? classes
              : this.#placeholders.spell({ id: node.id, className: name, isNamed: true }),
          message,
        );
        return { kind: "values", namespace, required: classes, isDeferred: true };
      }
      case "unavailable":
        return unavailable(loaded.message);
      case "code":
        return this.#fromCode(node, loaded);
    }
  }

  /** What Vite would make of the file, which is also what its name says in other bundlers. */
  #byName(node: ModuleNode): Loaded {
    const query = queryOf(node.id);
    const moduleType = query.has("raw") ? "text" : BY_ATTRIBUTE[node.type ?? ""];
    if (moduleType) return { kind: "code", moduleType };
    if (query.has("url") || ASSET_FILE.test(node.file)) return { kind: "asset" };
    if (node.isStylesheet) {
      const message = `A style file cannot read values from the stylesheet ${this.#label(node)}.\nImport it for its rules alone, or for its text with \`?raw\`.`;
      return { kind: "unavailable", message };
    }
    if (STYLESHEET_FILE.test(node.file) || ["inline", "worker", "sharedworker"].some((key) => query.has(key)))
      return { kind: "unavailable", message: onlyInApp(this.#label(node)) };
    return { kind: "code" };
  }

  #fromCode(node: ModuleNode, given: LoadedCode): Source {
    const { file } = node;
    const { moduleType } = given;
    if (moduleType === "empty") return { kind: "values", namespace: anyName(() => undefined), required: {} };
    if (moduleType === "binary" || moduleType === "base64") {
      const bytes = given.code === undefined ? readFileSync(file) : Buffer.from(given.code);
      return onlyDefault(moduleType === "binary" ? new Uint8Array(bytes) : bytes.toString("base64"));
    }
    if (moduleType && !LANGUAGES.has(moduleType) && moduleType !== "text" && moduleType !== "json")
      return unavailable(onlyInApp(`${this.#label(node)}, of the type \`${moduleType}\`,`));

    const isJson = moduleType ? moduleType === "json" : file.endsWith(".json");
    // Such as a `.vue` file that no plugin has compiled for us. It counts only if it proves to be a module.
    const isForeign =
      !moduleType &&
      !isJson &&
      !given.original &&
      isAbsolute(file) &&
      extname(file) &&
      !SCRIPT_FILE.test(file);
    try {
      const loaded = (node.loaded = { ...given, code: given.code ?? readValidText(file) });
      if (moduleType === "text") return onlyDefault(loaded.code);
      const json = isJson && fromJson(loaded);
      if (json) return json;
      const script = this.#script(node, loaded, Boolean(isForeign));
      if (!isForeign || !script.module || script.module.edits.length > 0) return script;
    } catch (error) {
      if (!isForeign || (error instanceof Error && "code" in error)) throw error;
    }
    return unavailable(onlyInApp(this.#label(node)));
  }

  #script(node: ModuleNode, loaded: LoadedCode, isForeign: boolean): Script {
    const { file, isLibrary } = node;
    const recipe = this.#recipe(node, loaded);
    const before = node.run?.isDiscarded ? undefined : node.run?.source;
    if (
      before?.kind === "script" &&
      isDeepStrictEqual([before.loaded, before.recipe.define], [loaded, recipe.define])
    )
      return before;
    const mayBeModule = isForeign || TYPESCRIPT_FILE.test(file) || this.#packages.isModule(file);
    const format = /\.m[jt]s$/.test(file) ? "module" : mayBeModule ? "by-use" : "commonjs";
    const isOwn = isLibrary && OWN_PACKAGE.test(this.#packages.named(file)?.manifest.name ?? "");
    const namesCalls = node.isStyleFile && this.#options.identifiers !== "short";
    return readScript(loaded, recipe, { format, isLibrary, isOwn, namesCalls }, this.#syntax);
  }

  #recipe({ file, isLibrary, leniency }: ModuleNode, { code, moduleType }: LoadedCode): Recipe {
    const language = (moduleType as Language | undefined) ?? languageOf(file);
    return { file, language, define: isLibrary ? undefined : this.#constants.definesFor(code!, !leniency) };
  }

  #label({ id }: ModuleNode): string {
    return labelOf(id, this.#options.root);
  }
}

function onlyInApp(label: string): string {
  return `${label} can be used only in the app, not while style files run.\nKeep what styles need in a script or in JSON.`;
}

function onlyDefault(value: unknown): Values {
  return { kind: "values", namespace: { default: value }, required: value };
}

function unavailable(refusal: string): Values {
  const value = standIn(refusal);
  return { kind: "values", namespace: anyName(() => value), required: value, refusal };
}

/** `undefined` if a plugin has turned the JSON into a module. */
function fromJson({ code, moduleType, original }: LoadedCode): Values | undefined {
  let value: unknown;
  try {
    value = JSON.parse(code!);
  } catch (error) {
    if (original && !moduleType) return undefined;
    const offset = mistakeInJson(code!);
    throw new ParseFailure(explainJson(code!, offset, (error as Error).message), offset);
  }
  const named = typeof value === "object" && !Array.isArray(value) ? value : undefined;
  return { kind: "values", namespace: { ...named, default: value }, required: value };
}
