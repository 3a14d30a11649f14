import type { ESTree, ParseResult } from "rolldown/utils";
import type { Edit } from "./edits.ts";
import type { TreeFacts } from "./tree-facts.ts";
import { literalKey } from "./walk.ts";

/** A module that another asks for. */
export interface Request {
  readonly specifier: string;
  /** From `with { type }`. */
  readonly type: string | undefined;
  readonly offset: number;
  /** A statement takes names from it. */
  hasNames: boolean;
  /** A statement imports it for its effects alone. */
  isBare: boolean;
}

/** A name that a module takes from another. `name` is undefined for the whole namespace. */
export interface Import {
  /** An index of `requests`. */
  readonly request: number;
  readonly name: string | undefined;
  readonly offset: number;
}

/** A variable that a module exports. */
export interface Local {
  readonly local: string;
  /** The code assigns to this name somewhere, so it may change after the module has run. */
  readonly mayChange: boolean;
}

/** An ES module, taken apart so that its body can run as a function. */
export interface EsModule {
  /** In the order of evaluation. */
  readonly requests: Request[];
  /** By local name. */
  readonly imports: Map<string, Import>;
  /** By exported name, in the written order. */
  readonly exports: Map<string, Local | Import>;
  /** The requests of `export *`. */
  readonly stars: number[];
  /** They remove the module syntax. */
  readonly edits: Edit[];
  /** It has a top-level `await`. */
  readonly awaits: boolean;
  /** It exports something that is neither a constant, a function nor a class. */
  hasVariables: boolean;
  /** Its default export is a function declaration without a name. */
  hasHoistedDefault?: boolean;
  /** The imports that it does nothing with but export. */
  readonly onlyPassedOn: Set<Import>;
}

/** The variable through which a module's body reaches the runner. */
export const CONTEXT = "$$menthol";
/** The variable that holds a default export without a name. */
export const DEFAULT = "$$default";

function emptyModule(awaits: boolean): EsModule {
  const tables = { imports: new Map(), exports: new Map() };
  return {
    requests: [],
    ...tables,
    stars: [],
    edits: [],
    awaits,
    hasVariables: false,
    onlyPassedOn: new Set(),
  };
}

/** Notes a statement that asks for a module, and gives the index of its request. */
function addRequest(
  { requests }: EsModule,
  { value: specifier, start: offset }: { value: string; start: number },
  type: string | undefined,
  hasNames: boolean,
): number {
  let index = requests.findLastIndex((other) => other.specifier === specifier && other.type === type);
  if (index < 0) index = requests.push({ specifier, type, offset, hasNames: false, isBare: false }) - 1;
  requests[index]![hasNames ? "hasNames" : "isBare"] = true;
  return index;
}

type WithSource = ESTree.ImportDeclaration | ESTree.ExportNamedDeclaration | ESTree.ExportAllDeclaration;

export function readEsModule(parsed: ParseResult, facts: TreeFacts): EsModule {
  const module = emptyModule(facts.awaits);
  const { imports, exports, edits } = module;
  const { body } = parsed.program;
  const kinds = new Map(body.flatMap(declaredBy));
  const request = (node: WithSource, hasNames: boolean): number => {
    const type = node.attributes.find(({ key }) => nameOf(key) === "type")?.value.value;
    return addRequest(module, node.source!, type, hasNames);
  };
  const local = (name: string): Local => {
    module.hasVariables ||= kinds.get(name) === "variable";
    return { local: name, mayChange: kinds.get(name) !== "constant" && facts.isAssigned(name) };
  };
  const listed: [exported: string, local: ESTree.ModuleExportName][] = [];

  for (const node of body) {
    let { end } = node;
    if (node.type === "ImportDeclaration") {
      const index = request(node, node.specifiers.length > 0);
      for (const specifier of node.specifiers) {
        const { name, start: offset } = specifier.local;
        imports.set(name, { request: index, name: importedName(specifier), offset });
      }
    } else if (node.type === "ExportAllDeclaration") {
      const index = request(node, true);
      if (!node.exported) module.stars.push(index);
      else
        exports.set(nameOf(node.exported), { request: index, name: undefined, offset: node.exported.start });
    } else if (node.type === "ExportNamedDeclaration") {
      end = node.declaration?.start ?? end;
      for (const [name] of declaredBy(node)) exports.set(name, local(name));
      const index = node.source && request(node, node.specifiers.length > 0);
      for (const { exported, local: inner } of node.specifiers) {
        if (index === null) listed.push([nameOf(exported), inner]);
        const passedOn =
          index === null ? undefined : { request: index, name: nameOf(inner), offset: inner.start };
        exports.set(nameOf(exported), passedOn ?? local(nameOf(inner)));
      }
    } else if (node.type === "ExportDefaultDeclaration") {
      exports.set("default", local(declaredBy(node)[0]?.[0] ?? DEFAULT));
      if (node.declaration.type === "FunctionDeclaration" && !node.declaration.id)
        module.hasHoistedDefault = true;
      edits.push(...defaultEdits(node, parsed));
      continue;
    } else continue;
    edits.push({ start: node.start, end, text: ";" });
  }

  // An import may stand after the list that exports it. A namespace is a value of this module's own.
  for (const [exported, inner] of listed) {
    const imported = imports.get(nameOf(inner));
    if (imported?.name === undefined) continue;
    exports.set(exported, imported);
    if (!facts.isMentioned(nameOf(inner))) module.onlyPassedOn.add(imported);
  }
  return module;
}

function nameOf(key: ESTree.Node): string {
  return literalKey({ key, computed: false })!;
}

function importedName(specifier: ESTree.ImportDeclarationSpecifier): string | undefined {
  if (specifier.type === "ImportSpecifier") return nameOf(specifier.imported);
  return specifier.type === "ImportDefaultSpecifier" ? "default" : undefined;
}

function declaredBy(node: ESTree.Node | null): [name: string, kind: "constant" | "variable" | "callable"][] {
  switch (node?.type) {
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declaredBy(node.declaration);
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return node.id ? [[node.id.name, "callable"]] : [];
    case "VariableDeclaration": {
      const kind = node.kind === "let" || node.kind === "var" ? "variable" : "constant";
      return node.declarations.flatMap(({ id }) => namesIn(id)).map((name) => [name, kind]);
    }
    default:
      return [];
  }
}

/** The variables that a pattern declares or assigns. */
export function namesIn(pattern: ESTree.Node | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectPattern":
      return pattern.properties.flatMap(namesIn);
    case "Property":
      return namesIn(pattern.value);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

const NAMED_BY_PLACE = new Set([
  "ArrowFunctionExpression",
  "FunctionExpression",
  "ClassExpression",
  "ClassDeclaration",
]);

function defaultEdits(node: ESTree.ExportDefaultDeclaration, parsed: ParseResult): Edit[] {
  const { start, declaration } = node;
  if (declaredBy(node).length > 0) return [{ start, end: declaration.start, text: ";" }];
  if (declaration.type === "FunctionDeclaration") {
    // It stays a declaration, which a cycle can call before this module has run.
    const head = `;${declaration.async ? "async " : ""}function${declaration.generator ? "*" : ""} ${DEFAULT}(`;
    const { params, body } = declaration;
    return [{ start, end: params[0]?.start ?? body!.start, text: params.length > 0 ? head : `${head})` }];
  }
  // Brackets may stand between the keyword and the expression, and only the module record has the keyword.
  const entries = parsed.module.staticExports.find((statement) => statement.start === start)!.entries;
  const assignment = { start, end: entries[0]!.exportName.end!, text: `;const ${DEFAULT} =` };
  if (!NAMED_BY_PLACE.has(declaration.type)) return [assignment];
  // A property gives it the name `default`. As an expression now, it must not run on into the next line.
  const close = declaration.end === node.end ? "}.default;" : "}.default";
  return [
    assignment,
    { start: declaration.start, end: declaration.start, text: "{default:" },
    { start: declaration.end, end: declaration.end, text: close },
  ];
}
