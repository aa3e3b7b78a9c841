import type { Span } from "../yul/ast.js";
import { PRECISE } from "./constructs.js";
import type { Effects, Expression, Type } from "./model.js";
import { locationOf } from "./types.js";

export type Opaque = Extract<Expression, { kind: "opaque" }>;

export const none: Effects = {
  allocates: false,
  usesFreeMemory: false,
  usesScratch: false,
  writesObjects: false,
  calls: false,
};
export const anything: Effects = {
  allocates: true,
  usesFreeMemory: true,
  usesScratch: true,
  writesObjects: true,
  calls: true,
};
export const allocation: Effects = { ...none, allocates: true, usesFreeMemory: true };
/** solc encodes the arguments at the free pointer, and moves it past the returndata. */
export const externalCall: Effects = { ...anything, writesObjects: false };
/** Finding data in storage hashes its slot in scratch space. */
export const storageRead: Effects = { ...none, usesScratch: true };
export const copyToMemory: Effects = { ...allocation, usesScratch: true };

export const hasEffects = (effects: Effects): boolean =>
  effects.allocates || effects.usesFreeMemory || effects.usesScratch || effects.writesObjects || effects.calls;

export function combined(a: Effects, b: Effects): Effects {
  if (a === none || b === none) return a === none ? b : a;
  return {
    allocates: a.allocates || b.allocates,
    usesFreeMemory: a.usesFreeMemory || b.usesFreeMemory,
    usesScratch: a.usesScratch || b.usesScratch,
    writesObjects: a.writesObjects || b.writesObjects,
    calls: a.calls || b.calls,
  };
}

/** Adds what it takes to read those operands that are in storage. */
export function reading(operands: readonly Expression[], effects: Effects): Effects {
  const isStored = (type: Type): boolean =>
    type.kind === "tuple" ? type.items.some(isStored) : locationOf(type) === "storage";
  return operands.some(({ type }) => isStored(type)) ? { ...effects, usesScratch: true } : effects;
}

export function opaque(
  what: string,
  at: { readonly span: Span; readonly type: Type },
  operands: readonly Expression[] = [],
  effects = none,
): Opaque {
  return {
    kind: "opaque",
    span: at.span,
    type: at.type,
    what,
    operands,
    effects: PRECISE.has(what) ? effects : anything,
  };
}

/** Marks the result as a new object, if it is in memory. */
export function fresh(expression: Opaque, length?: bigint): Opaque {
  const { type } = expression;
  if (!("location" in type) || type.location !== "memory") return expression;
  const known = type.kind === "array" ? type.length : length;
  return { ...expression, fresh: known === undefined ? {} : { length: known } };
}

export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "constant":
    case "variable":
    case "message-data":
    case "function":
      return [];
    case "not":
    case "convert":
      return [expression.operand];
    case "update":
      return [expression.value];
    case "binary":
      return [expression.left, expression.right];
    case "conditional":
      return [expression.test, expression.then, expression.else];
    case "tuple":
      return expression.items;
    case "length":
    case "member":
      return [expression.base];
    case "index":
      return [expression.base, expression.index];
    case "slice":
      return [expression.base, expression.from, expression.to].filter((part) => part !== undefined);
    case "new-array":
      return [expression.length];
    case "builtin":
    case "internal-call":
      return expression.args;
    case "indirect-call":
      return [expression.target, ...expression.args];
    case "low-level-call":
      return [expression.target, ...expression.operands];
    case "opaque":
      return expression.operands;
  }
}

/** What an expression does itself, beside what its operands and its callee do. */
export function ownEffects(expression: Expression): Effects {
  switch (expression.kind) {
    case "opaque":
      return expression.effects;
    case "indirect-call":
      return anything;
    case "low-level-call":
      return externalCall;
    case "new-array":
      return allocation;
    case "index":
      return locationOf(expression.base.type) === "storage" ? storageRead : none;
    case "convert": {
      const from = locationOf(expression.operand.type);
      if (locationOf(expression.type) !== "memory" || from === "memory") return none;
      return from === "storage" ? copyToMemory : allocation;
    }
    default:
      return none;
  }
}

/** Whether evaluating it may change the value of another expression. */
export function mayWrite(expression: Expression): boolean {
  if (["internal-call", "indirect-call", "low-level-call", "update"].includes(expression.kind)) return true;
  if (expression.kind === "opaque") {
    const { effects, assigns } = expression;
    if (effects.calls || effects.writesObjects || assigns?.length) return true;
  }
  return operandsOf(expression).some(mayWrite);
}

/** Whether evaluating it once more, or not at all, would leave memory, storage and variables the same. */
export function isInert(expression: Expression): boolean {
  return !mayWrite(expression) && !hasEffects(ownEffects(expression)) && operandsOf(expression).every(isInert);
}
