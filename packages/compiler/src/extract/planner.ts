import { extname } from "node:path";
import { dialectOf } from "../file-kinds.ts";
import type { Question } from "../host.ts";
import { ParseFailure, type Syntax } from "../load/syntax.ts";
import { findCalls, type StyleCall } from "./calls.ts";
import { SourceFinder } from "./definitions.ts";
import { embeddedScripts } from "./embedded.ts";
import { areMembers, withoutLiterals } from "../load/literals.ts";
import { Origins, type OriginParts } from "./origins.ts";
import { Outline } from "./outline.ts";
import { type Plan, planComponent } from "./plan.ts";
import { Refusal } from "./refusal.ts";

/** Reads component files. A project that has none never loads it. */
export class Planner {
  readonly #syntax: Syntax;
  readonly #origins: Origins;

  constructor(syntax: Syntax, parts: Omit<OriginParts, "outline">) {
    this.#syntax = syntax;
    this.#origins = new Origins({ ...parts, outline: (file, text) => this.#tryOutline(file, text) });
  }

  forget(file: string): void {
    this.#origins.forget(file);
  }

  /** A `Refusal` if the text does not parse. */
  async plan(
    file: string,
    label: string,
    text: string,
    question: Question,
  ): Promise<Plan | Refusal | undefined> {
    let outline = await this.#quickOutline(file, text);
    if (outline instanceof Refusal) return outline;
    let needsMembers = false as boolean;
    let calls = await this.#calls(outline, file, question, () => (needsMembers = true));
    // The quick outline lacks the members that are literal, as that of `styled("a", definitions.link)` may be.
    if (needsMembers)
      calls = await this.#calls((outline = this.#tryOutline(file, text) ?? outline), file, question);
    if (calls.length === 0) return undefined;
    return planComponent({ file, text, label }, outline, calls, (one) =>
      this.#origins.home(one, file, question),
    );
  }

  /** For a framework's file: a warning at the first style call in its scripts. */
  async planEmbedded(file: string, text: string, question: Question): Promise<Plan | undefined> {
    for (const script of embeddedScripts(text)) {
      const outline = this.#tryOutline("script.ts", script) ?? this.#tryOutline("script.tsx", script);
      const [call] = outline ? await this.#calls(outline, file, question) : [];
      if (!call) continue;
      const message =
        `Styles are not extracted from a ${extname(file)} file, so this call fails when it runs.\n` +
        "Move it to a style file or to a script of its own, and import the result.";
      return {
        isEager: false,
        mixins: new Map(),
        warning: new Refusal(message, text, call.place.node.start),
      };
    }
    return undefined;
  }

  async #quickOutline(file: string, text: string): Promise<Outline | Refusal> {
    const { code, blanks } = withoutLiterals(text);
    const parsed = await this.#syntax.parseAhead(file, code, dialectOf(file));
    const outline = parsed && new Outline(parsed.program);
    if (outline && areMembers(blanks, outline.scopes.objects, parsed.comments)) return outline;
    return this.#wholeOutline(file, text);
  }

  #calls(outline: Outline, file: string, question: Question, onMembers?: () => void): Promise<StyleCall[]> {
    return findCalls(
      outline,
      (chain) => this.#origins.styleFunction(chain, file, question),
      (node) => {
        const finder = new SourceFinder(outline);
        const sources = finder.of(node, []);
        if (finder.hasLookedInside) onMembers?.();
        return this.#origins.hasObject(sources, file, question);
      },
    );
  }

  #wholeOutline(file: string, text: string): Outline | Refusal {
    try {
      return new Outline(this.#syntax.parse(file, text).program);
    } catch (error) {
      if (error instanceof ParseFailure) return new Refusal(error.message, text, error.offset);
      throw error;
    }
  }

  #tryOutline(file: string, text: string): Outline | undefined {
    const outline = this.#wholeOutline(file, text);
    return outline instanceof Refusal ? undefined : outline;
  }
}
