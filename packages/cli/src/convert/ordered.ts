import { bodyOf, isInnerAtRule, isSheetAtRule } from "@menthol/transform/rules";
import { StyleError } from "@menthol/transform/syntax";
import { leaveOut } from "./leave-out.ts";
import { comment, emptyObject, type Literal, type LiteralObject } from "./literal.ts";
import { type AtRule, type Declaration, headOf, type Node, type Note } from "./source.ts";
import { nestedKey, spell } from "./spelling.ts";
import { trial } from "./trial.ts";

/** Objects that together hold a list of entries in order. A key that would repeat starts the next. */
class Run {
  readonly objects: LiteralObject[] = [emptyObject()];
  #lastKey: string | undefined;
  #nested = false;
  #waiting: string[] = [];

  get #current(): LiteralObject {
    return this.objects.at(-1)!;
  }

  note(texts: readonly string[]): void {
    this.#waiting.push(...texts);
  }

  #set(key: string, value: Literal): void {
    this.#current[key] = value;
    comment(this.#current, key, this.#waiting.splice(0));
    this.#lastKey = key;
  }

  #startNext(): void {
    this.objects.push(emptyObject());
    this.#nested = false;
  }

  addRule(key: string, value: Literal): void {
    if (key in this.#current) this.#startNext();
    this.#nested = true;
    this.#set(key, value);
  }

  /** Where a block cannot be split, `fold` moves an earlier value of the key down to this one. */
  addDeclaration(key: string, value: Literal, fold: boolean): void {
    const held = this.#current[key];
    // A style's declarations are emitted ahead of its nested rules.
    if (!fold && (this.#nested || (held !== undefined && key !== this.#lastKey))) this.#startNext();
    else if (held !== undefined) {
      Reflect.deleteProperty(this.#current, key);
      const fallbacks = [...[held].flat(2), value];
      // An array of these is one comma list, and the fallbacks go a level deeper.
      return this.#set(key, fold && (key === "src" || key === "unicodeRange") ? [fallbacks] : fallbacks);
    }
    this.#set(key, value);
  }

  close(nodes: readonly Node[]): LiteralObject[] {
    comment(this.#current, "", [...this.#waiting, ...nodes.flatMap(({ after = [] }) => after)]);
    return this.objects;
  }
}

function oneOrMany(objects: LiteralObject[]): Literal {
  return objects.length === 1 ? objects[0]! : objects;
}

/** Turns a stylesheet into the argument of `globalCss([...])`, and notes what that cannot hold. */
export class OrderedWriter {
  readonly #notes: Note[];
  #pastImports = false;

  constructor(notes: Note[]) {
    this.#notes = notes;
  }

  #leaveOut(node: Node, reason: string, run: Run): void {
    run.note([leaveOut(node, reason, this.#notes)]);
  }

  #accepts(node: Node, path: readonly string[], run: Run, value: Literal = {}): boolean {
    const result = trial(path, value);
    if (result instanceof StyleError) this.#leaveOut(node, result.reason, run);
    return !(result instanceof StyleError);
  }

  #declare(node: Declaration, path: readonly string[], run: Run, fold: boolean): void {
    const spelling = spell(node, path);
    if (typeof spelling === "string") this.#leaveOut(node, spelling, run);
    else run.addDeclaration(spelling.key, spelling.value, fold);
  }

  rules(nodes: readonly Node[], within?: AtRule): LiteralObject[] {
    const run = new Run();
    for (const node of nodes) {
      run.note(node.comments);
      if (node.type === "at-rule") this.#atRule(node, run);
      else if (node.type === "rule" || within?.name === "@scope") {
        // Declarations directly in a scope style its root.
        const [selector, inner] =
          node.type === "rule"
            ? [node.selector, node.nodes]
            : [":where(:scope)", [{ ...node, comments: [], after: [] }]];
        if (!this.#accepts(node, [selector], run)) continue;
        this.#pastImports = true;
        for (const style of this.#style(inner, [selector])) run.addRule(selector, style);
      } else this.#leaveOut(node, "it stands outside any selector.", run);
    }
    return run.close(nodes);
  }

  #atRule(node: AtRule, run: Run): void {
    const { name, prelude, nodes } = node;
    if (!nodes) {
      if (this.#pastImports && (name === "@import" || name === "@namespace")) {
        this.#leaveOut(node, "browsers ignore it after other rules.", run);
      } else if (this.#accepts(node, [name], run, prelude)) run.addRule(name, prelude);
      return;
    }

    const key = headOf(node);
    const body = isSheetAtRule(name) ? bodyOf(name, undefined) : undefined;
    // Alone, the name of a conditional rule stands for a map of conditions.
    const anonymous = prelude === "" && body !== "descriptors" && name !== "@starting-style";
    if (!this.#accepts(node, anonymous ? [key, ""] : [key], run)) return;
    this.#pastImports = true;
    const value =
      body === "descriptors"
        ? this.flat(nodes, [key])
        : oneOrMany(body === "frames" ? this.frames(nodes, key) : this.rules(nodes, node));
    run.addRule(key, anonymous ? { "": value } : value);
  }

  frames(nodes: readonly Node[], key: string): LiteralObject[] {
    const run = new Run();
    for (const node of nodes) {
      run.note(node.comments);
      if (node.type !== "rule") this.#leaveOut(node, "it is not a frame.", run);
      else if (this.#accepts(node, [key, node.selector], run))
        run.addRule(node.selector, this.flat(node.nodes, [key, node.selector]));
    }
    return run.close(nodes);
  }

  flat(nodes: readonly Node[], path: readonly string[]): LiteralObject {
    const run = new Run();
    const seen = new Set<string>();
    for (const node of nodes) {
      run.note(node.comments);
      const key = headOf(node);
      if (node.type === "declaration") this.#declare(node, path, run, true);
      else if (!isInnerAtRule(key) || path.length > 1 || seen.has(key))
        this.#leaveOut(node, "this block cannot hold it.", run);
      else run.addRule(key, this.flat(node.nodes ?? [], [...path, key]));
      seen.add(key);
    }
    return run.close(nodes)[0]!;
  }

  /** One object if it can be, else several for the same selector in a row. */
  #style(nodes: readonly Node[], path: readonly string[]): LiteralObject[] {
    const run = new Run();
    for (const node of nodes) {
      run.note(node.comments);
      if (node.type === "declaration") {
        this.#declare(node, path, run, false);
        continue;
      }
      const anonymous = node.type === "at-rule" && node.prelude === "" && node.name !== "@starting-style";
      const keys =
        node.type === "rule" ? [nestedKey(node.selector)] : anonymous ? [node.name, ""] : [headOf(node)];
      if (!this.#accepts(node, [...path, ...keys], run)) continue;
      for (const style of this.#style(node.nodes ?? [], [...path, ...keys]))
        run.addRule(keys[0]!, anonymous ? { "": style } : style);
    }
    return run.close(nodes);
  }
}
