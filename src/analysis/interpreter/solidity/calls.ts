import { anything, externalCall, operandsOf } from "../../../solidity/effects.js";
import type { Effects, Expression, ExpressionOf, Target } from "../../../solidity/model.js";
import { footprintOfCall } from "../../footprint.js";
import { type Term, ZERO } from "../../values/term.js";
import { type State } from "../state.js";
import { callOutcome } from "../symbols.js";
import { choose } from "./choices.js";
import type { Evaluator } from "./expressions.js";
import { resolved, targetOfValue } from "./dispatch.js";
import { applyEffects } from "./effects.js";
import { cleaned, withLengths } from "./values.js";

/** Calls of functions, within the contract and by the members of an address. */

export function internalCall(evaluator: Evaluator, call: ExpressionOf<"internal-call">, state: State): readonly Term[] {
  const args = call.isPositional ? evaluator.listed(call.args, state) : evaluator.operands(call.args, state);
  return invoke(evaluator, call, call, args, state);
}

function invoke(
  evaluator: Evaluator,
  call: ExpressionOf<"internal-call" | "indirect-call">,
  target: Target,
  args: readonly Term[],
  state: State,
): readonly Term[] {
  const invocation = { ...resolved(evaluator.machine, target), span: call.span, args: call.args };
  const results = state.ended ? [] : evaluator.follow(invocation, args, state);
  if (results) return results;
  evaluator.machine.skipped.add(invocation.callee);
  return unseenCall(evaluator, state, call, args, footprintOfCall(target).effects);
}

export function indirectCall(
  evaluator: Evaluator,
  call: ExpressionOf<"indirect-call">,
  pointer: Term,
  args: readonly Term[],
  state: State,
): readonly Term[] {
  if (pointer.operator === "select") {
    const calling = (side: number) => (path: State) => indirectCall(evaluator, call, pointer.input(side), args, path);
    return choose(evaluator, call, pointer.input(0), call.target.span, [calling(1), calling(2)], state);
  }
  const target = targetOfValue(evaluator.machine, call, pointer);
  return target
    ? invoke(evaluator, call, target, args, state)
    : unseenCall(evaluator, state, call, [pointer, ...args], anything);
}

function unseenCall(
  evaluator: Evaluator,
  state: State,
  call: Expression,
  args: readonly Term[],
  effects: Effects,
): readonly Term[] {
  const values = evaluator.unseen(state, call.kind, call, args, effects);
  state.known = state.known.possiblyTested(withLengths(args));
  return values;
}

export function lowLevelCall(
  evaluator: Evaluator,
  call: ExpressionOf<"low-level-call">,
  state: State,
): readonly Term[] {
  const [address = ZERO, ...rest] = evaluator.operands(operandsOf(call), state);
  const target = cleaned(address, call.target.type);
  const operands = [target, ...rest];
  const step = evaluator.use(state, call.name, call, operands, externalCall);
  const [result, length] = callOutcome(call.name, call.span, target, [target]);
  const type = { kind: "bytes", location: "memory" } as const;
  const data = applyEffects(state, step, externalCall, {
    name: "the returned bytes",
    type,
    controlled: true,
    length,
  });
  state.returndata = length;
  return (step.results = [result, data ?? ZERO]);
}
