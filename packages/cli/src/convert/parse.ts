import { StyleError } from "@menthol/transform/syntax";
import { type ChildNode, type Container, CssSyntaxError, parse as parseCss } from "postcss";
import { ConvertError, type Node } from "./source.ts";
import { tidyPrelude, tidySelector, tidyValue } from "./tidy.ts";

type Move = (css: string) => string;

const DEEPEST = 64;

function broken(node: ChildNode, message: string): never {
  const { line, column } = node.source!.start!;
  throw new ConvertError(message, line, column);
}

function readNode(
  node: Exclude<ChildNode, { type: "comment" }>,
  comments: string[],
  move: Move | undefined,
  depth: number,
): Node {
  const located = { line: node.source!.start!.line, comments };
  if (node.type === "rule") {
    const selector = tidySelector(node.raws.selector?.raw ?? node.selector);
    return { type: "rule", selector, nodes: readNodes(node, move, depth + 1), ...located };
  }
  if (node.type === "atrule") {
    const name = `@${node.name.toLowerCase()}`;
    const prelude = tidyPrelude(name, node.params);
    const nodes = node.nodes && readNodes(node, move, depth + 1);
    const moved = move && name === "@import" ? move(`@import ${prelude}`).slice("@import ".length) : prelude;
    return { type: "at-rule", name, prelude: moved, nodes, ...located };
  }

  if (depth === 0)
    broken(node, `\`${node.prop}\` stands outside any rule.\nPut it between the braces of a selector.`);
  const custom = node.prop.startsWith("--");
  // PostCSS keeps the `*` of an old Internet Explorer hack apart from the name.
  const hack = /[*_$#]$/.exec(node.raws.before ?? "")?.[0] ?? "";
  const value = tidyValue(node.value, custom);
  return {
    type: "declaration",
    property: hack + (custom ? node.prop : node.prop.toLowerCase()),
    value: move ? move(value) : value,
    important: node.important === true,
    ...located,
  };
}

function readNodes(container: Container, move: Move | undefined, depth: number): Node[] {
  const nodes: Node[] = [];
  let comments: string[] = [];
  for (const node of container.nodes ?? []) {
    if (depth > DEEPEST)
      broken(node, `This nests deeper than the limit of ${DEEPEST} levels.\nLook for a missing \`}\`.`);
    if (node.type === "comment") {
      if (!/^[#@]\s*sourceMappingURL=/.test(node.text)) comments.push(node.text);
    } else if (node.type !== "atrule" || node.name.toLowerCase() !== "charset") {
      try {
        nodes.push(readNode(node, comments, move, depth));
      } catch (error) {
        if (!(error instanceof StyleError)) throw error;
        broken(node, `${error.reason}\n${error.fix}`);
      }
      comments = [];
    }
  }
  return nodes;
}

export function parse(css: string, move: Move | undefined): Node[] {
  try {
    const text = css.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
    return readNodes(parseCss(text, { map: { prev: false } }), move, 0);
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    throw new ConvertError(
      `${error.reason}.\nMend the CSS here, then convert it again.`,
      error.line ?? 1,
      error.column ?? 1,
    );
  }
}
