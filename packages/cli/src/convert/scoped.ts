import { foldStyles, keepCascade, type Piece } from "./cascade.ts";
import { canFlatten, flatten, type FlatRule, regroup, strayComments } from "./flatten.ts";
import { orderClasses, piecesOf, typedSpelling } from "./fold.ts";
import { without } from "./leave-out.ts";
import { type Callee, commentsOn, type Literal, type LiteralPrinter, printComments } from "./literal.ts";
import type { LocalNames } from "./local-names.ts";
import { localize } from "./localize.ts";
import { OrderedWriter } from "./ordered.ts";
import { type AtRule, isKeyframes, type Node, type Note } from "./source.ts";
import { spell } from "./spelling.ts";

const WHY_BREAK = "// Keeps the at-rules above ahead of the classes below, as they were in the stylesheet.";

function isScopable({ nodes = [] }: AtRule): boolean {
  const frames = nodes.map((node) => (node.type === "rule" ? node.selector : undefined));
  const fits = (node: Node): boolean =>
    node.type === "declaration" && typedSpelling(node, ["@keyframes a", "to"]) !== undefined;
  return (
    new Set(frames).size === nodes.length &&
    nodes.every((node) => node.type === "rule" && node.nodes.every(fits))
  );
}

function refusalOf(node: Node): string | undefined {
  const spelling = node.type === "declaration" ? spell(node, ["a"]) : undefined;
  return typeof spelling === "string" ? spelling : undefined;
}

/** Classes mention their layers in an order of their own, so the stylesheet's is stated first. */
function layerOrder(nodes: readonly Node[]): string[] {
  return nodes.flatMap((node) => {
    if (node.type === "declaration") return [];
    if (node.type === "rule" || node.name !== "@layer") return layerOrder(node.nodes ?? []);
    return node.prelude.split(", ").flatMap((name) => name.split(".")[0] || []);
  });
}

/** The statements of a module in which each class of the stylesheet is an exported `css()` call. */
export function writeScoped(
  source: readonly Node[],
  names: LocalNames,
  printer: LiteralPrinter,
  notes: Note[],
): string[] {
  // Otherwise one `*zoom` would keep its whole rule out of the class.
  const writable = source.flatMap((node) => (canFlatten(node) ? without([node], refusalOf, notes) : node));
  const { nodes, animations, composed } = localize(writable, names, notes, isScopable);
  const firstLocal = nodes.findIndex((node) => names.mentionedIn(JSON.stringify(node)).length > 0);
  const leading = nodes.slice(0, firstLocal < 0 ? nodes.length : firstLocal);
  const rest = nodes.slice(leading.length);
  const layers = [...new Set(layerOrder(nodes))];
  if (layers.length > 1 && layerOrder(rest).length > 0) {
    leading.push({
      type: "at-rule",
      name: "@layer",
      prelude: layers.join(", "),
      nodes: undefined,
      line: 1,
      comments: [],
    });
  }

  const entries = rest.map((node) => {
    const whole = !canFlatten(node);
    const rules = isKeyframes(node) ? [] : flatten(node).filter(({ selector }) => !whole || selector !== "");
    return {
      node,
      whole,
      pieces: rules.flatMap((rule): Piece[] =>
        whole ? [{ rule, origin: rule, fold: undefined }] : piecesOf(rule, names),
      ),
    };
  });
  const pieces = entries.flatMap((entry) => entry.pieces);
  const classes = orderClasses(pieces, composed, names);
  const breaks = keepCascade(pieces, classes);
  const styles = foldStyles(pieces);
  const trailing = entries.flatMap((entry): (FlatRule | Node)[] =>
    entry.whole ? [entry.node] : entry.pieces.filter(({ fold }) => !fold).map(({ rule }) => rule),
  );

  const writer = new OrderedWriter(notes);
  const global = (rules: readonly Node[]): string[] =>
    rules.length > 0 ? [`${printer.call("globalCss", writer.rules(rules))};`] : [];
  const constant = (placeholder: string, callee: Callee, value: Literal): string =>
    `export const ${names.constantOf(placeholder)} = ${printer.call(callee, value)};`;
  return [
    ...global(leading),
    ...[...animations].map(
      ([name, rule]) =>
        printComments(rule.comments) +
        constant(name, "keyframes", writer.frames(rule.nodes ?? [], "@keyframes a")[0]!),
    ),
    ...classes.flatMap((name) => {
      const style = styles.get(name) ?? {};
      const others = composed.get(name);
      return [
        ...(breaks.has(name) ? [`${WHY_BREAK}\n${printer.call("globalCss", [])};`] : []),
        printComments(commentsOn(style)) + constant(name, "css", others ? [...others, style] : style),
      ];
    }),
    ...global(regroup(trailing)),
    printComments(entries.flatMap(({ node, whole }) => (whole ? [] : strayComments(node)))),
  ];
}
