import type { Production } from "../random.js";
import { anything, depthOf, number, textOf, value } from "./expressions.js";
import { type Place, Scope } from "./scope.js";
import { isDynamic, SIGNED, UNSIGNED } from "./types.js";

/** Statements that store to variables, and to parts of data in any location. */

/** The legacy generator cannot copy arrays of references to storage. */
const isCopyable = ({ type, location }: Place) => !(location === "storage" && /Cursor\[|bytes\[/.test(type));

/** A target with a value for it. Storage that is no local pointer takes a copy. */
function targetWithSource(scope: Scope, depth: number) {
  const place = scope.place((each) => each.isWritable && isCopyable(each));
  const location = place?.location === "storage" && !place.isLocal ? "memory" : place?.location;
  const source = place && anything(scope, { type: place.type, location }, depth);
  return source ? { target: textOf(scope, place, depth), source } : undefined;
}

function plainAssignment(scope: Scope) {
  const assignment = targetWithSource(scope, depthOf(scope));
  return assignment && `${assignment.target} = ${assignment.source};`;
}

function compoundAssignment(scope: Scope) {
  const { pick, chance } = scope.random;
  const place = scope.place(({ isWritable, type }) => isWritable && [...UNSIGNED, ...SIGNED].includes(type));
  if (!place) return undefined;
  const operator = pick("+=", "+=", "-=", "*=", "|=", "&=", "^=", ">>=", "<<=", "%=");
  const operand = () =>
    operator.length > 2 ? number(scope, 0) : `${value(scope, place.type, 1)}${operator === "%=" ? " | 1" : ""}`;
  return `${textOf(scope, place, 1)}${chance(25) ? pick("++", "--") : ` ${operator} ${operand()}`};`;
}

function tupleAssignment(scope: Scope) {
  const [first, second] = scope.random.several(2, () => targetWithSource(scope, scope.random.pick(0, 1)));
  return first && second && `(${first.target}, ${second.target}) = (${first.source}, ${second.source});`;
}

function deletion(scope: Scope) {
  const place = scope.place(
    ({ type, isWritable, isLocal, location }) =>
      isWritable && type !== "Index" && (!isLocal || (location ?? "memory") === "memory"),
  );
  return place && `delete ${textOf(scope, place, 1)};`;
}

function resizing(scope: Scope) {
  const place = scope.place(({ type, location }) => location === "storage" && isDynamic(type));
  if (!place) return undefined;
  const element = () => value(scope, place.type === "bytes" ? "bytes1" : place.type.slice(0, -2), 1);
  const call = scope.random.pick(
    () => `push(${element()})`,
    () => `push() = ${element()}`,
    () => "pop()",
  );
  return `${textOf(scope, place, 1)}.${call()};`;
}

export const assignments = (scope: Scope): Production[] => [
  [14, () => plainAssignment(scope)],
  [5, () => compoundAssignment(scope)],
  [5, () => tupleAssignment(scope)],
  [2, () => deletion(scope)],
  [3, () => resizing(scope)],
];
