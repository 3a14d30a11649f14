import type { ESTree } from "rolldown/utils";

type Node = ESTree.Node;

/** A node, and the way from it to the top of the module. */
export interface Place<Type extends Node = Node> {
  readonly node: Type;
  readonly up: Place | undefined;
}

export interface Binding {
  readonly name: string;
  /** `"context"` stands for `this`, `arguments`, `await` and the like, which belong to a call of their function. */
  readonly kind: "import" | "const" | "variable" | "declaration" | "parameter" | "context";
  /** The declarator, the import's specifier, or the declaration. TypeScript and `var` allow several. */
  readonly places: Place[];
  /** What it is declared in. */
  readonly scope: Node;
  readonly references: Reference[];
}

export interface Reference extends Place {
  readonly name: string;
  /** Undefined for a global. */
  binding: Binding | undefined;
}

/** What the names of a module mean, leaving types aside. */
export interface Scopes {
  /** In the written order. */
  readonly references: readonly Reference[];
  readonly top: ReadonlyMap<string, Binding>;
  /** Where each piece of JSX starts, in order. */
  readonly markup: readonly number[];
  readonly objects: readonly ESTree.ObjectExpression[];
}

interface Scope {
  readonly node: Node;
  readonly outer: Scope | undefined;
  readonly takesVar: boolean;
  readonly bindings: Map<string, Binding>;
}

const TYPE_KEYS = new Set(["typeAnnotation", "typeParameters", "typeArguments", "returnType"]);
const TYPE_DECLARATIONS = new Set([
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
  "TSDeclareFunction",
  "TSEmptyBodyFunctionExpression",
  "TSIndexSignature",
  "TSNamespaceExportDeclaration",
]);

/** Whether a statement or a specifier leaves nothing behind in JavaScript. */
export function isType(node: Node): boolean {
  const { declare, importKind, exportKind } = node as unknown as Record<string, unknown>;
  return (
    declare === true || importKind === "type" || exportKind === "type" || TYPE_DECLARATIONS.has(node.type)
  );
}

export function analyzeScopes(program: ESTree.Program): Scopes {
  const analysis = new Analysis();
  const top = open(program, undefined, true);
  analysis.all(program.body, { node: program, up: undefined }, top);
  for (const [reference, scope] of analysis.uses) {
    for (let one: Scope | undefined = scope; one && !reference.binding; one = one.outer)
      reference.binding = one.bindings.get(reference.name);
    reference.binding?.references.push(reference);
  }
  const references = [...analysis.uses.keys()].sort((a, b) => a.node.start - b.node.start);
  return {
    references,
    top: top.bindings,
    markup: analysis.markup.sort((a, b) => a - b),
    objects: analysis.objects,
  };
}

function open(node: Node, outer: Scope | undefined, takesVar = false): Scope {
  return { node, outer, takesVar, bindings: new Map() };
}

function declare(scope: Scope, name: string, kind: Binding["kind"], place: Place): void {
  const known = scope.bindings.get(name);
  if (known) known.places.push(place);
  else scope.bindings.set(name, { name, kind, places: [place], scope: scope.node, references: [] });
}

/** The scope of what runs later, with the words that mean something else in each run. */
function openCall(place: Place, outer: Scope, hasThis: boolean): Scope {
  const scope = open(place.node, outer, true);
  for (const word of hasThis ? ["await", "yield", "this", "arguments"] : ["await"])
    declare(scope, word, "context", place);
  return scope;
}

class Analysis {
  readonly uses = new Map<Reference, Scope>();
  readonly markup: number[] = [];
  readonly objects: ESTree.ObjectExpression[] = [];

  all(nodes: readonly (Node | null)[] | undefined, up: Place, scope: Scope): void {
    if (nodes) for (const node of nodes) this.#visit(node, up, scope);
  }

  #use(name: string, node: Node, up: Place | undefined, scope: Scope): void {
    this.uses.set({ node, up, name, binding: undefined }, scope);
  }

  #visit(node: Node | null | undefined, up: Place, scope: Scope): void {
    if (!node || node.type === "Literal") return;
    if (node.type === "Identifier") return this.#use(node.name, node, up, scope);
    const place = { node, up };
    switch (node.type) {
      case "Property":
        if (node.computed) this.#visit(node.key, place, scope);
        return this.#visit(node.value, place, scope);
      case "ObjectExpression":
        this.objects.push(node);
        return this.all(node.properties, place, scope);
      case "MemberExpression":
        this.#visit(node.object, place, scope);
        return node.computed ? this.#visit(node.property, place, scope) : undefined;
      case "ThisExpression":
      case "Super":
        return this.#use("this", node, up, scope);
      case "MetaProperty":
        return node.meta.name === "new" ? this.#use("this", node, up, scope) : undefined;
      case "AwaitExpression":
      case "YieldExpression":
        this.#use(node.type === "AwaitExpression" ? "await" : "yield", node, up, scope);
        return this.#visit(node.argument, place, scope);
      case "JSXElement":
      case "JSXFragment":
        this.markup.push(node.start);
        if (node.type === "JSXElement") this.#tag(node.openingElement, place, scope);
        return this.all(node.children, place, scope);
      case "JSXAttribute":
        return this.#visit(node.value, place, scope);
      case "LabeledStatement":
        return this.#visit(node.body, place, scope);
      case "TSQualifiedName":
        return this.#visit(node.left, place, scope);
      case "BreakStatement":
      case "ContinueStatement":
      case "ExportAllDeclaration":
        return;
      case "BlockStatement":
        return this.all(node.body, place, open(node, scope));
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
        return this.#children(place, open(node, scope));
      case "SwitchStatement":
        this.#visit(node.discriminant, place, scope);
        return this.all(node.cases, place, open(node, scope));
      case "CatchClause": {
        const inner = open(node, scope);
        this.#pattern(node.param, place, inner, (name) => declare(inner, name, "parameter", place));
        return this.#visit(node.body, place, inner);
      }
      default:
        if (!isType(node)) this.#declaration(place, scope);
    }
  }

  #declaration(place: Place, scope: Scope): void {
    const { node } = place;
    switch (node.type) {
      case "VariableDeclaration": {
        let home = scope;
        while (node.kind === "var" && !home.takesVar) home = home.outer!;
        const kind = node.kind === "const" ? "const" : "variable";
        for (const declarator of node.declarations) {
          const inner = { node: declarator, up: place };
          this.#pattern(declarator.id, inner, scope, (name) => declare(home, name, kind, inner));
          this.#visit(declarator.init, inner, scope);
        }
        return;
      }
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression": {
        const named = this.#named(node.id, node.type === "FunctionDeclaration", place, scope);
        const inner = openCall(place, named, node.type !== "ArrowFunctionExpression");
        for (const parameter of node.params)
          this.#pattern(parameter, place, inner, (name) => declare(inner, name, "parameter", place));
        const { body } = node;
        if (body?.type !== "BlockStatement") return this.#visit(body, place, inner);
        return this.all(body.body, { node: body, up: place }, open(body, inner, true));
      }
      case "ClassDeclaration":
      case "ClassExpression":
        this.all(node.decorators, place, scope);
        return this.all(
          [node.superClass, node.body],
          place,
          this.#named(node.id, node.type === "ClassDeclaration", place, scope),
        );
      case "MethodDefinition":
      case "PropertyDefinition":
      case "AccessorProperty":
      case "TSAbstractMethodDefinition":
      case "TSAbstractPropertyDefinition":
      case "TSAbstractAccessorProperty":
        this.all(node.decorators, place, scope);
        if (node.computed) this.#visit(node.key, place, scope);
        return this.#visit(node.value, place, openCall(place, scope, true));
      case "StaticBlock":
      case "TSModuleBlock":
        return this.all(node.body, place, openCall(place, scope, true));
      case "ImportDeclaration":
        for (const specifier of node.specifiers)
          if (!isType(specifier))
            declare(scope, specifier.local.name, "import", { node: specifier, up: place });
        return;
      case "ExportNamedDeclaration":
        this.#visit(node.declaration, place, scope);
        for (const specifier of node.source ? [] : node.specifiers)
          if (!isType(specifier)) this.#visit(specifier.local, { node: specifier, up: place }, scope);
        return;
      case "TSEnumDeclaration": {
        declare(scope, node.id.name, "declaration", place);
        const inner = open(node, scope);
        for (const { id } of node.body.members)
          if (id.type === "Identifier") declare(inner, id.name, "declaration", place);
        return node.body.members.forEach(({ initializer }) => this.#visit(initializer, place, inner));
      }
      case "TSModuleDeclaration":
      case "TSImportEqualsDeclaration": {
        let id: Node = node.id;
        while (id.type === "TSQualifiedName") id = id.left;
        if (id.type === "Identifier") declare(scope, id.name, "declaration", place);
        return this.#visit(
          node.type === "TSModuleDeclaration" ? node.body : node.moduleReference,
          place,
          scope,
        );
      }
      default:
        return this.#children(place, scope);
    }
  }

  /** The name of an expression is known only inside it. */
  #named(id: { name: string } | null | undefined, isDeclaration: boolean, place: Place, scope: Scope): Scope {
    if (!id) return scope;
    const home = isDeclaration ? scope : open(place.node, scope);
    declare(home, id.name, "declaration", place);
    return home;
  }

  #children(place: Place, scope: Scope): void {
    const node = place.node as unknown as Record<string, unknown>;
    for (const key in node) {
      const value = node[key];
      if (typeof value !== "object" || value === null || TYPE_KEYS.has(key)) continue;
      if (Array.isArray(value)) this.all(value as Node[], place, scope);
      else if ("type" in value) this.#visit(value as Node, place, scope);
    }
  }

  #tag({ name, attributes }: ESTree.JSXOpeningElement, place: Place, scope: Scope): void {
    let root: Node = name;
    while (root.type === "JSXMemberExpression") root = root.object;
    if (root.type === "JSXIdentifier" && (root !== name || !/^[a-z]|-/.test(root.name)))
      this.#use(root.name, root, place, scope);
    this.all(attributes, place, scope);
  }

  /** Declares the names of a pattern, and visits its defaults and computed keys. */
  #pattern(node: Node | null, place: Place, scope: Scope, add: (name: string) => void): void {
    if (!node) return;
    if ("decorators" in node) this.all(node.decorators, place, scope);
    const inner = (child: Node | null): void => this.#pattern(child, place, scope, add);
    switch (node.type) {
      case "Identifier":
        return add(node.name);
      case "ArrayPattern":
        return node.elements.forEach(inner);
      case "ObjectPattern":
        return node.properties.forEach(inner);
      case "Property":
        if (node.computed) this.#visit(node.key, place, scope);
        return inner(node.value);
      case "AssignmentPattern":
        inner(node.left);
        return this.#visit(node.right, place, scope);
      case "RestElement":
        return inner(node.argument);
      case "TSParameterProperty":
        return inner(node.parameter);
    }
  }
}
