import type { AST, Rule, SourceCode } from "eslint";
import { type Check, defineRule, type Edit } from "../rule.ts";
import { type Node, parentOf } from "../source/ast.ts";
import { type Block, blocksOf, type Content, entriesOf, type Entry, type Style } from "../styles/tree.ts";

/** A block with a comment in it is empty on purpose. */
function isEmpty(content: Content, source: SourceCode): boolean {
  if (content.type !== "block" && content.type !== "list") return false;
  const { length } = content.type === "block" ? content.entries : content.items;
  return length === 0 && !content.shared && source.getCommentsInside(content.node).length === 0;
}

/** From `node` to `end`, with the spaces after that, or with the line if nothing else is on it. */
function withSpaces(node: Node, end: number, source: SourceCode): AST.Range {
  const [start] = node.range!;
  const [rest, lineBreak] = /^[ \t]*(\r?\n)?/.exec(source.text.slice(end))!;
  if (!lineBreak) return [start, end + rest.length];
  const indent = source.lines[node.loc!.start.line - 1]!.slice(0, node.loc!.start.column);
  return indent.trim() === "" ? [start - indent.length, end + rest.length] : [start, end];
}

/** What goes with a node: the comma after it, or else the one before it, which would be left to trail. Comments stay. */
function rangesOf(node: Node, source: SourceCode): AST.Range[] {
  const [start, end] = node.range!;
  const comma = [source.getTokenAfter(node), source.getTokenBefore(node)].find(
    (token) => token?.value === ",",
  );
  if (!comma) return [withSpaces(node, end, source)];
  const [from, to] = comma.range;
  if (from >= end && !source.commentsExistBetween(node, comma)) return [withSpaces(node, to, source)];
  if (to <= start && /^[ \t]*$/.test(source.text.slice(to, start))) return [[from, end]];
  return [withSpaces(node, end, source), comma.range];
}

function removal(node: Node, source: SourceCode): Edit[] {
  return rangesOf(node, source).map((range) => ({ range, text: "" }));
}

function maySet(others: readonly Entry[], entry: Entry): boolean {
  return others.some(({ kind, name }) => kind === "spread" || name === entry.name);
}

/** Whether the key is there for the sake of its own effect: to declare a layer, or to clear what was spread. */
function hasPurpose(entry: Entry, { role, entries }: Block): boolean {
  if (role.is === "queries" ? role.kind === "@layer" : /^@layer\s+\S/i.test(entry.name)) return true;
  return maySet(entries.slice(0, entries.indexOf(entry)), entry);
}

/** A key that is set twice stays where it first stood. */
function mayBeSetAgain(entry: Entry, { entries }: Block): boolean {
  return maySet(entries.slice(entries.indexOf(entry) + 1), entry);
}

/** An empty condition can hold a place in the order of rules, for a later block of the same condition to fill. */
function holdsNoPlace(entry: Entry, { root, site }: Style): boolean {
  if (site.open || root.type !== "block" || entry.node.type !== "Property" || entry.node.computed)
    return false;
  // In an at-rule that is left empty, it could become one.
  if (!root.entries.includes(entry) && entriesOf(root).some(({ kind }) => kind === "at-rule")) return false;
  if (entry.kind === "group") return site.dialect.vanilla || entry.name !== "selectors";
  if (entry.kind === "property") return true;
  const likeVanilla = site.dialect.vanilla || entriesOf(root).some(({ name }) => name === "selectors");
  return entry.kind === "selector" && !likeVanilla;
}

function checkBlocks(style: Style, { source, report }: Check<object>): void {
  for (const block of blocksOf(style.root)) {
    for (const entry of block.entries) {
      const { kind, value, node } = entry;
      if (["frame", "spread", "util", "unknown"].includes(kind) || value.type !== "block") continue;
      if (!isEmpty(value, source) || hasPurpose(entry, block)) continue;
      const safe =
        holdsNoPlace(entry, style) &&
        !mayBeSetAgain(entry, block) &&
        source.getCommentsInside(node).length === 0;
      report({
        at: node,
        message: "This block is empty.",
        changes: [{ label: "Remove it.", edits: removal(node, source), safe }],
      });
    }
  }
}

/** A class that is exported or used is a hook for selectors and scripts, and needs no styles. */
function checkCall({ root, site }: Style, { source, report, library }: Check<object>): void {
  const { call } = site;
  const name = library.calledBy(call, library.origins.modules.linted)?.name;
  if ((name !== "css" && name !== "globalCss") || !isEmpty(root, source)) return;
  const parent = parentOf(call)!;
  let statement: Node | undefined = parent.type === "ExpressionStatement" ? parent : undefined;
  if (parent.type === "VariableDeclarator") {
    const declaration = parentOf(parent)!;
    const isUsed = source.scopeManager
      .getDeclaredVariables(parent)
      .some(({ references }) => references.length > 1);
    const isAlone = declaration.type === "VariableDeclaration" && declaration.declarations.length === 1;
    if (!isUsed && isAlone) statement = declaration;
  }
  if (!statement || !["Program", "BlockStatement"].includes(parentOf(statement)!.type)) return;
  report({
    at: call,
    message: name === "css" ? "This class is empty, and nothing uses it." : "This rule is empty.",
    // Later classes of the file are then given other names.
    changes: [{ label: "Remove it.", edits: removal(statement, source) }],
  });
}

export const noEmptyBlock: Rule.RuleModule = defineRule({
  description: "Disallow empty blocks, and empty classes that nothing uses",
  type: "suggestion",
  fixable: true,
  check(styles, check) {
    for (const style of styles) {
      checkBlocks(style, check);
      checkCall(style, check);
    }
  },
});
