import { isAbsolute } from "node:path";
import { Failure } from "../load/failure.ts";
import { dialectOf, LIBRARY, SCRIPT_FILE } from "../file-kinds.ts";
import { labelOf } from "../files/paths.ts";
import { readText, readValidText } from "../files/text.ts";
import type { CompilerOptions, Inputs, LoadedCode } from "../host.ts";
import type { ModuleNode } from "../load/graph.ts";
import type { Packages } from "../load/packages.ts";
import type { Specifiers } from "../load/specifiers.ts";
import type { Syntax } from "../load/syntax.ts";
import { Cut } from "./cut.ts";
import { componentFile, MAY_HAVE_STYLES } from "./filter.ts";
import type { Plan } from "./plan.ts";
import type { Planner } from "./planner.ts";
import { Refusal } from "./refusal.ts";

interface Parts {
  readonly syntax: Syntax;
  readonly specifiers: Specifiers;
  readonly packages: Packages;
}

interface Planning {
  readonly text: string;
  readonly inputs: Inputs;
  /** A `Refusal` if the text does not parse, which is for the bundler to say. */
  readonly plan: Promise<Plan | Refusal | undefined>;
}

/** Knows the files that have styles beside other code, and gives the loader their parts. */
export class Components {
  readonly #options: CompilerOptions;
  readonly #parts: Parts;
  readonly #plannings = new Map<string, Planning>();
  #starting: Promise<Planner> | undefined;
  #planner: Planner | undefined;

  constructor(options: CompilerOptions, parts: Parts) {
    this.#options = options;
    this.#parts = parts;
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

  /** `variant` is the text that the bundler has under the file's name with a query. */
  async forApp(node: ModuleNode, variant: string | undefined): Promise<Plan | undefined> {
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
    if (plan instanceof Refusal) throw plan;
    if (plan?.refusal) throw plan.refusal;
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

  forget(file: string, movesFiles: boolean): void {
    this.#planner?.forget(file);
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
    if (planning === known) node.searched = planning.inputs;
    return plan;
  }

  #planning(file: string): Planning {
    if (!this.#plannings.has(file)) this.give(file, this.#read(file, readValidText));
    return this.#plannings.get(file)!;
  }

  /** Linked into a project, Menthol's own files lie outside `node_modules`. */
  #isOwn(file: string): boolean {
    return file.includes("/dist/") && LIBRARY.test(this.#parts.packages.named(file)?.manifest.name ?? "");
  }

  #read(file: string, read: (file: string) => string): string {
    this.#options.host.willRead?.(file);
    return read(file);
  }

  #start(file: string, text: string): Planning {
    const inputs: Inputs = { files: new Set(), missing: new Set() };
    return { text, inputs, plan: this.#plan(file, text, inputs) };
  }

  async #plan(file: string, text: string, inputs: Inputs): Planning["plan"] {
    if (!MAY_HAVE_STYLES.test(text)) return undefined;
    const planner = await (this.#starting ??= import("./planner.ts").then(({ Planner }) => {
      const read = (other: string): string => this.#read(other, readText);
      return (this.#planner = new Planner(this.#parts.syntax, { ...this.#parts, read }));
    }));
    const question = { kind: "import", type: undefined, entry: file, inputs } as const;
    return SCRIPT_FILE.test(file)
      ? planner.plan(file, labelOf(file, this.#options.root), text, question)
      : planner.planEmbedded(file, text, question);
  }
}
