import { isLocal } from "../solidity/context.js";
import { allocation, anything, combined, none, operandsOf, ownEffects } from "../solidity/effects.js";
import type { AssemblyBlock, Callable, Effects, Expression, Target, Statement, Variable } from "../solidity/model.js";
import { expressionsOf, partsOf, statementsIn } from "../solidity/traverse.js";
import { isInMemory, strideOf } from "./memory/objects.js";
import { survey } from "./survey.js";

/** All that some Solidity code may do, with what it calls, as far as its text shows. */
export interface Footprint {
  readonly effects: Effects;
  /** What it gives or does may depend on memory or on the state. */
  readonly reads: boolean;
  /** It may run assembly that uses memory, and so can see what compiled code leaves there. */
  readonly runsAssembly: boolean;
}

const NOTHING: Footprint = { effects: none, reads: false, runsAssembly: false };
const UNKNOWN: Footprint = { effects: anything, reads: true, runsAssembly: true };

const doing = (effects: Effects): Footprint => ({ effects, reads: true, runsAssembly: false });

function unite(footprints: readonly Footprint[]): Footprint {
  return {
    effects: footprints.map(({ effects }) => effects).reduce(combined, none),
    reads: footprints.some(({ reads }) => reads),
    runsAssembly: footprints.some(({ runsAssembly }) => runsAssembly),
  };
}

const footprints = new WeakMap<Expression | Callable, Footprint>();

export function footprintOf(expression: Expression): Footprint {
  if (expression.kind === "constant") return NOTHING;
  if (expression.kind === "variable") return isLocal(expression.variable) ? NOTHING : doing(none);
  let footprint = footprints.get(expression);
  if (!footprint) {
    footprint = unite([ownFootprint(expression), ...operandsOf(expression).map(footprintOf)]);
    footprints.set(expression, footprint);
  }
  return footprint;
}

function ownFootprint(expression: Expression): Footprint {
  switch (expression.kind) {
    case "function":
    case "not":
    case "update":
    case "binary":
    case "conditional":
    case "tuple":
      return NOTHING;
    case "internal-call":
      return footprintOfCall(expression);
    default: {
      const effects = ownEffects(expression);
      return effects === anything ? UNKNOWN : doing(effects);
    }
  }
}

/** Without its arguments. */
export function footprintOfCall({ callee, overridable }: Target): Footprint {
  if (overridable || !callee.isImplemented) return UNKNOWN;
  let footprint = footprints.get(callee);
  if (footprint) return footprint;
  // Recursion finds this first answer.
  footprints.set(callee, UNKNOWN);
  footprint = unite([
    ...callee.returns.map(ofDefault),
    ...callee.modifiers.flatMap((modifier) => [footprintOfCall(modifier), ...modifier.args.map(footprintOf)]),
    footprintOfCode(callee.body),
  ]);
  footprints.set(callee, footprint);
  return footprint;
}

export function footprintOfCode(code: Statement | undefined): Footprint {
  return unite(statementsIn(code).flatMap((each) => [...ofStatement(each), ...expressionsOf(each).map(footprintOf)]));
}

const ofDefault = (variable: Variable | undefined): Footprint =>
  variable && isInMemory(variable.type) && !strideOf(variable.type) ? doing(allocation) : NOTHING;

function ofStatement(statement: Statement): Footprint[] {
  if (statement.kind === "assembly") return [ofBlock(statement.block)];
  if (statement.kind === "declare") return statement.value ? [] : statement.variables.map(ofDefault);
  return statement.kind === "assign" ? statement.targets.map(ofStore) : [];
}

function ofStore(target: Expression | undefined): Footprint {
  if (!target || (target.kind === "variable" && isLocal(target.variable))) return NOTHING;
  const isObject = "base" in target && isInMemory(target.base.type);
  return doing({ ...none, ...(isObject ? { writesObjects: true } : { calls: true, usesScratch: true }) });
}

function ofBlock({ body, references }: AssemblyBlock): Footprint {
  if (!body) return UNKNOWN;
  const { touchesMemory, writes, changesWorld, assigned } = survey(body);
  const makesObject = [...references].some(([name, { variable }]) => assigned.has(name) && isInMemory(variable.type));
  const inMemory = writes === "anywhere" || makesObject ? anything : { ...none, usesScratch: writes === "scratch" };
  return { effects: { ...inMemory, calls: changesWorld }, reads: true, runsAssembly: touchesMemory || makesObject };
}

/** The local variables, parameters and return variables that a function's own code may assign. */
export function assignedBy({ body, modifiers }: Callable): Set<Variable> {
  const statements = statementsIn(body);
  const expressions = [...modifiers.flatMap(({ args }) => args), ...statements.flatMap(expressionsOf)].flatMap(partsOf);
  return new Set([
    ...expressions.flatMap((part) =>
      part.kind === "update" ? part.variable : part.kind === "opaque" ? (part.assigns ?? []) : [],
    ),
    ...statements.flatMap(variablesAssigned),
  ]);
}

function variablesAssigned(statement: Statement): Variable[] {
  if (statement.kind === "assign")
    return statement.targets.flatMap((target) => (target?.kind === "variable" ? target.variable : []));
  if (statement.kind !== "assembly") return [];
  const { body, references } = statement.block;
  return [...references].flatMap(([name, { variable }]) => (!body || survey(body).assigned.has(name) ? variable : []));
}
