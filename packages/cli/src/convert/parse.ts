import { StyleError } from "@menthol/transform/syntax";
import { type ChildNode, type Container, CssSyntaxError, parse as parseCss, type Root } from "postcss";
import { commentsIn, endsLine, isLicence, printLicence } from "./comments.ts";
import { dialectIn } from "./dialects.ts";
import { ModuleValues } from "./module-values.ts";
import { ConvertError, type Node } from "./source.ts";
import { tidyPrelude, tidySelector, tidyValue } from "./tidy.ts";

type Move = (css: string) => string;

export interface Sheet {
  readonly nodes: Node[];
  /** As block comments. */
  readonly licences: string[];
  /** Those of a stylesheet that has no rules. */
  readonly comments: string[];
  readonly values: ModuleValues;
}

const DEEPEST = 64;

function broken(node: ChildNode, message: string): never {
  const { line, column } = node.source!.start!;
  throw new ConvertError(message, line, column);
}

function reading<T>(node: ChildNode, task: () => T): T {
  try {
    return task();
  } catch (error) {
    if (!(error instanceof StyleError)) throw error;
    return broken(
      node,
      asSentence(dialectIn(String(node).split("\n")[0]!)) ?? `${error.reason}\n${error.fix}`,
    );
  }
}

function asSentence(reason: string | undefined): string | undefined {
  return reason?.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

class SheetReader {
  readonly #licences: string[] = [];
  readonly #values = new ModuleValues();
  readonly #move: Move | undefined;
  readonly #sourceLine: ((line: number) => number) | undefined;

  constructor(move: Move | undefined, sourceLine: ((line: number) => number) | undefined) {
    this.#move = move;
    this.#sourceLine = sourceLine;
  }

  read(root: Root): Sheet {
    for (const node of root.nodes) {
      if (node.type === "atrule" && node.name.toLowerCase() === "value")
        reading(node, () => this.#values.define(node.params));
    }
    const comments: string[] = [];
    return {
      nodes: this.#nodes(root, comments, 0),
      licences: this.#licences,
      comments,
      values: this.#values,
    };
  }

  #node(node: Exclude<ChildNode, { type: "comment" }>, comments: string[], depth: number): Node {
    const { line } = node.source!.start!;
    const located = { line, sourceLine: this.#sourceLine?.(line), comments };
    const move = this.#move;
    if (node.type === "rule") {
      const selector = tidySelector(this.#values.fill(node.raws.selector?.raw ?? node.selector));
      return { type: "rule", selector, nodes: this.#nodes(node, comments, depth + 1), ...located };
    }
    if (node.type === "atrule") {
      const name = `@${node.name.toLowerCase()}`;
      const prelude = tidyPrelude(name, name === "@value" ? node.params : this.#values.fill(node.params));
      const nodes = node.nodes && this.#nodes(node, comments, depth + 1);
      const moved =
        move && name === "@import" ? move(`@import ${prelude}`).slice("@import ".length) : prelude;
      return { type: "at-rule", name, prelude: moved, nodes, ...located };
    }

    if (depth === 0) {
      const outside = `\`${node.prop}\` stands outside any rule.\nPut it between the braces of a selector.`;
      broken(node, asSentence(dialectIn(node.prop)) ?? outside);
    }
    // The names in `:export` are a script's, and so are its values.
    const isVerbatim =
      node.prop.startsWith("--") || (node.parent?.type === "rule" && node.parent.selector === ":export");
    // PostCSS keeps the `*` of an old Internet Explorer hack apart from the name.
    const hack = /[*_$#]$/.exec(node.raws.before ?? "")?.[0] ?? "";
    const value = tidyValue(this.#values.fill(node.value), isVerbatim);
    comments.push(...commentsIn(node));
    return {
      type: "declaration",
      property: hack + (isVerbatim ? node.prop : node.prop.toLowerCase()),
      value: move ? move(value) : value,
      important: node.important === true,
      ...located,
    };
  }

  /** `outer` receives the comments that speak of the container itself. */
  #nodes(container: Container, outer: string[], depth: number): Node[] {
    const nodes: Node[] = [];
    let previous = outer;
    let waiting: string[] = [];
    container.nodes?.forEach((node, index) => {
      if (depth > DEEPEST)
        broken(node, `This nests deeper than the limit of ${DEEPEST} levels.\nLook for a missing \`}\`.`);
      if (node.type === "comment") {
        if (isLicence(node)) this.#licences.push(printLicence(node));
        else if (!/^[#@]\s*sourceMappingURL=/.test(node.text))
          (waiting.length === 0 && (depth > 0 || nodes.length > 0) && endsLine(node, container, index)
            ? previous
            : waiting
          ).push(node.text);
      } else if (node.type !== "atrule" || node.name.toLowerCase() !== "charset") {
        nodes.push(reading(node, () => this.#node(node, waiting, depth)));
        [previous, waiting] = [waiting, []];
      }
    });
    const last = nodes.pop();
    if (!last) outer.push(...waiting);
    return last ? [...nodes, { ...last, after: waiting }] : [];
  }
}

export function parse(css: string, move: Move | undefined, sourceLine?: (line: number) => number): Sheet {
  const text = css.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  try {
    return new SheetReader(move, sourceLine).read(parseCss(text, { map: { prev: false } }));
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const { line = 1, column = 1 } = error;
    const dialect = asSentence(
      dialectIn(
        text
          .split("\n", line)
          .at(-1)!
          .slice(Math.max(0, column - 200), column + 200),
      ),
    );
    throw new ConvertError(
      dialect ?? `${error.reason}.\nMend the CSS here, then convert it again.`,
      line,
      column,
    );
  }
}
