import { extname, isAbsolute } from "node:path";
import { Failure } from "../errors/failure.ts";
import { LIBRARY, SCRIPT_FILE } from "../file-kinds.ts";
import { labelOf } from "../files/paths.ts";
import { readText, readValidText } from "../files/text.ts";
import type { CompilerOptions, Inputs, LoadedCode, Question } from "../host.ts";
import type { ModuleNode } from "../load/graph.ts";
import type { Packages } from "../load/packages.ts";
import type { Specifiers } from "../load/specifiers.ts";
import { type Language, languageOf, ParseFailure, type Syntax } from "../load/syntax.ts";
import { findCalls, type StyleCall } from "./calls.ts";
import { Cut } from "./cut.ts";
import { embeddedScripts } from "./embedded.ts";
import { componentFile, MAY_HAVE_STYLES } from "./filter.ts";
import { Origins } from "./origins.ts";
import { Outline } from "./outline.ts";
import { type Plan, planComponent } from "./plan.ts";
import { Refusal } from "./refusal.ts";

interface Planning {
  readonly text: string;
  readonly inputs: Inputs;
  /** A `Refusal` if the text does not parse, which is for the bundler to say. */
  readonly plan: Promise<Plan | Refusal | undefined>;
}

/** Knows the files that have styles beside other code, and gives the loader their parts. */
export class Components {
  readonly #options: CompilerOptions;
  readonly #syntax: Syntax;
  readonly #packages: Packages;
  readonly #origins: Origins;
  readonly #plannings = new Map<string, Planning>();

  constructor(
    options: CompilerOptions,
    parts: { syntax: Syntax; specifiers: Specifiers; packages: Packages },
  ) {
    this.#options = options;
    this.#syntax = parts.syntax;
    this.#packages = parts.packages;
    this.#origins = new Origins({
      ...parts,
      read: (file) => this.#read(file, readText),
      outline: (file, text) => this.#tryOutline(file, text),
    });
  }

  /** Whether style calls are looked for in this file. One that opens a file scope itself means to run them. */
  covers(id: string, text?: string): boolean {
    if (componentFile(id) !== id || !isAbsolute(id) || this.#isOwn(id)) return false;
    try {
      return !(text ?? this.#planning(id).text).includes("@vanilla-extract/css/fileScope");
    } catch {
      // Another plugin may have the module, and otherwise its loading says what is wrong.
      return false;
    }
  }

  /** Takes a bundler's text in place of the file's. Returns whether that changes what was known. */
  give(file: string, text: string): boolean {
    const known = this.#plannings.get(file);
    if (known?.text === text) return false;
    this.#plannings.set(file, this.#start(file, text));
    return known !== undefined;
  }

  /** `variant` is the text that the bundler has under the file's name with a query, or that of a framework's file. */
  async forApp(node: ModuleNode, variant: string | undefined): Promise<Plan | undefined> {
    if (!SCRIPT_FILE.test(node.file)) {
      const warning = await this.#embeddedCall(node, variant ?? this.#planning(node.file).text);
      return warning && { isEager: false, mixins: new Map(), warning };
    }
    const plan = await this.#parsedPlan(node, variant);
    if (plan?.refusal) throw new Failure(plan.refusal, node);
    if (variant === undefined || !plan?.styles) return plan;
    if (plan.styles.cut.code === (await this.#parsedPlan(node))?.styles?.cut.code) return plan;
    const message =
      "Another plugin has split this file, or changed its styles, before Menthol saw it.\n" +
      "Put Menthol's plugin before that one, or move the styles to a style file.";
    throw new Failure(new Refusal(message, variant, 0), node);
  }

  /** The style module of a component. */
  async styleModule(node: ModuleNode): Promise<LoadedCode> {
    const plan = await this.#finish(node);
    if (plan instanceof Refusal || plan?.refusal) throw plan instanceof Refusal ? plan : plan.refusal;
    const { cut = new Cut(""), hasMarkup = false } = plan?.styles ?? {};
    node.cut = cut;
    const language = dialectOf(node.file);
    return {
      kind: "code",
      code: cut.code || "export {};",
      moduleType: hasMarkup ? language : language.slice(0, 2),
    };
  }

  /** What styles get for a module that they import, unless that is the module itself. */
  async standIn(node: ModuleNode): Promise<LoadedCode | undefined> {
    if (!SCRIPT_FILE.test(node.id) || node.type !== undefined) return undefined;
    const plan = this.covers(node.id) ? await this.#parsedPlan(node) : undefined;
    if (!plan?.isEager) return undefined;
    if (plan.refusal) throw plan.refusal;
    return { kind: "code", code: plan.styles!.standIn, moduleType: "js" };
  }

  /** The first style call in the scripts of a framework's file. */
  async #embeddedCall(node: ModuleNode, text: string): Promise<Refusal | undefined> {
    const { file, inputs } = node;
    for (const script of embeddedScripts(text)) {
      const outline = this.#tryOutline("script.ts", script) ?? this.#tryOutline("script.tsx", script);
      const [call] = outline ? await this.#calls(outline, file, questionOf(file, inputs)) : [];
      const message =
        `Styles are not extracted from a ${extname(file)} file, so this call fails when it runs.\n` +
        "Move it to a style file or to a script of its own, and import the result.";
      if (call) return new Refusal(message, text, call.place.node.start);
    }
    return undefined;
  }

  forget(file: string, movesFiles: boolean): void {
    this.#origins.forget(file);
    for (const [other, { inputs }] of this.#plannings)
      if (movesFiles || other === file || inputs.files.has(file)) this.#plannings.delete(other);
  }

  async #parsedPlan(node: ModuleNode, text?: string): Promise<Plan | undefined> {
    const plan = await this.#finish(node, text);
    return plan instanceof Refusal ? undefined : plan;
  }

  async #finish(node: ModuleNode, text?: string): Planning["plan"] {
    const known = this.#planning(node.file);
    const planning = text === undefined || text === known.text ? known : this.#start(node.file, text);
    const plan = await planning.plan;
    for (const kind of ["files", "missing"] as const)
      for (const path of planning.inputs[kind]) if (path !== node.file) node.inputs[kind].add(path);
    return plan;
  }

  #planning(file: string): Planning {
    if (!this.#plannings.has(file)) this.give(file, this.#read(file, readValidText));
    return this.#plannings.get(file)!;
  }

  /** Linked into a project, Menthol's own files lie outside `node_modules`. */
  #isOwn(file: string): boolean {
    return file.includes("/dist/") && LIBRARY.test(this.#packages.named(file)?.manifest.name ?? "");
  }

  #read(file: string, read: (file: string) => string): string {
    this.#options.host.willRead?.(file);
    return read(file);
  }

  #start(file: string, text: string): Planning {
    const inputs: Inputs = { files: new Set(), missing: new Set() };
    return { text, inputs, plan: this.#plan(file, text, questionOf(file, inputs)) };
  }

  async #plan(file: string, text: string, question: Question): Planning["plan"] {
    if (!SCRIPT_FILE.test(file) || !MAY_HAVE_STYLES.test(text)) return undefined;
    let outline: Outline;
    try {
      outline = new Outline((await this.#syntax.parseAhead(file, text, dialectOf(file))).program);
    } catch (error) {
      if (error instanceof ParseFailure) return new Refusal(error.message, text, error.offset);
      throw error;
    }
    const calls = await this.#calls(outline, file, question);
    if (calls.length === 0) return undefined;
    const label = labelOf(file, this.#options.root);
    return planComponent({ text, label }, outline, calls, (one) => this.#origins.home(one, file, question));
  }

  #calls(outline: Outline, file: string, question: Question): Promise<StyleCall[]> {
    return findCalls(outline, (chain) => this.#origins.styleFunction(chain, file, question));
  }

  #tryOutline(file: string, text: string): Outline | undefined {
    try {
      return new Outline(this.#syntax.parse(file, text, dialectOf(file)).program);
    } catch (error) {
      if (error instanceof ParseFailure) return undefined;
      throw error;
    }
  }
}

/** Babel takes JSX in a `.js` file. */
function dialectOf(file: string): Language {
  return languageOf(file) === "js" ? "jsx" : languageOf(file);
}

function questionOf(entry: string, inputs: Inputs): Question {
  return { kind: "import", type: undefined, entry, inputs };
}
