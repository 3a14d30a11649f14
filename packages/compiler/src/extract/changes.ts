import type { ESTree } from "rolldown/utils";
import { namesIn } from "../load/es-module.ts";
import type { Outline } from "./outline.ts";
import { callOf, isFunction, isWritten, memberName, unwrapped, withMembers } from "./places.ts";
import type { Binding, Place, Reference } from "./scopes.ts";

const MUTATORS = new Set(
  "push pop shift unshift splice sort reverse fill copyWithin set add delete clear".split(" "),
);
const OBJECT_MUTATORS = new Set(["assign", "defineProperty", "defineProperties", "setPrototypeOf"]);

/** The references by which a module changes what a variable holds, also under another name. */
export function changesOf(root: Binding, outline: Outline): Reference[] {
  const { node } = root.places[0]!;
  const init = node.type === "VariableDeclarator" && node.init && unwrapped(node.init).type;
  // The `add` of a `calc()` changes nothing.
  const isCollection = init === "ArrayExpression" || init === "ObjectExpression" || init === "NewExpression";
  const known = new Map<Binding, Reference[]>();

  const of = (binding: Binding): Reference[] => {
    if (known.has(binding)) return known.get(binding)!;
    known.set(binding, []);
    const found = binding.references.flatMap((reference) => {
      // Another name that is given a new value leaves the old one alone.
      if (isWritten(reference)) return binding === root ? [reference] : [];
      if (mutates(withMembers(reference), isCollection)) return [reference];
      return receiversOf(withMembers(reference), outline).flatMap((other) =>
        // A function changes its argument where it is called.
        other.kind === "parameter" && of(other).length > 0 ? [reference] : of(other),
      );
    });
    known.set(binding, [...new Set(found)]);
    return known.get(binding)!;
  };
  return of(root);
}

function mutates(member: Place, isCollection: boolean): boolean {
  if (isWritten(member)) return true;
  if (callOf(member)) return isCollection && MUTATORS.has(memberName(unwrapped(member.node))!);
  return OBJECT_MUTATORS.has(objectMethodOn(member)!);
}

/** The `name` of `Object.name(here)`. */
function objectMethodOn({ node, up }: Place): string | undefined {
  if (up?.node.type !== "CallExpression" || up.node.arguments[0] !== node) return undefined;
  const { callee } = up.node;
  const isOfObject =
    callee.type === "MemberExpression" && "name" in callee.object && callee.object.name === "Object";
  return isOfObject ? memberName(callee) : undefined;
}

/** The names that take a value or its parts: those of a declaration, of a loop, or of a parameter. */
function receiversOf(value: Place, outline: Outline): Binding[] {
  const parent = value.up?.node;
  if (parent?.type === "VariableDeclarator") return outline.declaredBy(parent);
  if (parent?.type === "ForOfStatement" && parent.left.type === "VariableDeclaration")
    return outline.declaredBy(parent.left.declarations[0]!);
  if (parent?.type !== "CallExpression") return [];
  if (["values", "entries"].includes(objectMethodOn(value)!))
    return receiversOf(withMembers(value.up!), outline);
  if (parent.callee !== value.node)
    return parameter(parent.callee, parent.arguments.indexOf(value.node as ESTree.Argument), outline);
  const [callback] = parent.arguments;
  return callback ? parameter(callback, memberName(value.node)?.startsWith("reduce") ? 1 : 0, outline) : [];
}

/** None unless the function is written in this module. */
function parameter(expression: ESTree.Node, index: number, outline: Outline): Binding[] {
  const node = unwrapped(expression);
  const declared = node.type === "Identifier" ? outline.bindingOf(node)?.places[0]!.node : node;
  const value = declared?.type === "VariableDeclarator" ? declared.init : declared;
  const pattern = value && isFunction(value) && (value as ESTree.Function).params[index];
  if (!pattern) return [];
  return outline
    .declaredBy(value)
    .filter(({ kind, name }) => kind === "parameter" && namesIn(pattern).includes(name));
}
