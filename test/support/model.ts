import { operandsOf } from "../../src/solidity/effects.js";
import type { Expression, Program, Type } from "../../src/solidity/model.js";
import { expressionsOf, partsOf, statementsIn } from "../../src/solidity/traverse.js";

export function callableNamed(program: Program, name: string, unit = "A.sol") {
  const callable = program.unit(unit)?.callables.find((each) => each.name === name);
  if (!callable) throw new Error(`${unit} has no ${name}.`);
  return callable;
}

export { partsOf, statementsIn };

/** Every expression in a statement, at any depth. */
export const expressionsIn = (statement): Expression[] =>
  statementsIn(statement).flatMap(expressionsOf).flatMap(partsOf);

export function showType(type: Type): string {
  if (type.kind === "fixed-bytes") return `bytes${type.bits / 8}`;
  if ("bits" in type) return `${type.kind}${type.bits}`;
  if (type.kind === "array") return `${showType(type.element)}[${type.length ?? ""}] ${type.location}`;
  if (type.kind === "struct") return `${type.name} ${type.location}`;
  return "location" in type ? `${type.kind} ${type.location}` : type.kind;
}

const list = (nodes) => nodes.map((node) => (node ? show(node) : "_")).join(", ");
const names = (variables) => variables.map((variable) => (variable ? variable.name || "tmp" : "_")).join(", ");

/** The model as one line. What is opaque stands in angle brackets, and unchecked arithmetic has a `%`. */
export function show(node): string {
  switch (node.kind) {
    case "constant":
      return node.value > 0xffffn ? `0x${node.value.toString(16).replace(/0{8,}$/, "…")}` : `${node.value}`;
    case "variable":
      return names([node.variable]);
    case "not":
      return `!${show(node.operand)}`;
    case "update":
      return `(${node.variable.name} = ${show(node.value)}${node.givesOld ? ", old" : ""})`;
    case "binary": {
      const wraps = !node.checked && ["+", "-", "*", "**"].includes(node.operator);
      return `(${show(node.left)} ${node.operator}${wraps ? "%" : ""} ${show(node.right)})`;
    }
    case "conditional":
      return `(${show(node.test)} ? ${show(node.then)} : ${show(node.else)})`;
    case "convert":
      return `${showType(node.type)}(${show(node.operand)})`;
    case "member":
      return `${show(node.base)}.${node.name}`;
    case "index":
      return `${show(node.base)}[${show(node.index)}]`;
    case "slice":
      return `${show(node.base)}[${node.from ? show(node.from) : ""}:${node.to ? show(node.to) : ""}]`;
    case "internal-call":
      return `${node.overridable ? "virtual " : ""}${node.callee.name}(${list(node.args)})`;
    case "function":
      return node.callee.name;
    case "opaque":
      return `<${node.what}${node.assigns?.length ? ` of ${names(node.assigns)}` : ""}>(${list(node.operands)})`;
    case "sequence":
      return `{ ${node.statements.map(show).join("; ")} }`;
    case "declare":
      return `let ${names(node.variables)}${node.value ? ` = ${show(node.value)}` : ""}`;
    case "assign":
      return `${list(node.targets)} = ${show(node.value)}`;
    case "evaluate":
      return show(node.expression);
    case "if":
      return `if ${show(node.test)} ${show(node.then)}${node.else ? ` else ${show(node.else)}` : ""}`;
    case "loop":
      return `${node.testsFirst ? "while" : "do-while"} (${list([node.test, node.update])}) ${show(node.body)}`;
    case "revert":
      return `revert(${list(node.operands)})`;
    case "break":
    case "continue":
    case "return":
    case "placeholder":
    case "assembly":
      return node.kind;
    default:
      return `${node.name ?? node.kind}(${list(operandsOf(node))})`;
  }
}
