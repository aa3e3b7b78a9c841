import { significantBits } from "../../analysis/interpreter/solidity/values.js";
import { survey } from "../../analysis/survey.js";
import type { BuiltinStep, Run, Step } from "../../analysis/trace.js";
import { constant, type Term } from "../../analysis/values/term.js";
import { isPure, wrap } from "../../analysis/values/word.js";
import type { ExternalReference } from "../../solidity/model.js";
import { append, operandsOf, perRun } from "../steps.js";
import type { Operation } from "./demand.js";

/** A step takes a value, or an expression that no step shows is made of it: Solidity's, a merge or a load. */
export interface Edge extends Operation {
  readonly step: Step | undefined;
  /** What it computes from the value, if that is all that it does. */
  readonly result: Term | undefined;
  /** The Solidity variable in which a block leaves the value. */
  readonly output?: ExternalReference;
}

/** Where each value of a run goes next. */
export const flowOf = perRun((run: Run): ReadonlyMap<Term, readonly Edge[]> => {
  const edges = new Map<Term, Edge[]>();
  // A step tells how its result is made, unless that simplifies to a value from before its block.
  const isMadeBy = ({ name, result, visit }: BuiltinStep): boolean =>
    isPure(name) && !!result && result.operator !== "symbol" && result.id > (visit?.time ?? 0);
  const linked = new Set(run.steps.flatMap((step) => (step.kind === "builtin" && isMadeBy(step) && step.result) || []));
  const link = (term: Term): void => {
    const pending = [term];
    for (const result of pending) {
      if (result.value !== undefined || linked.has(result)) continue;
      linked.add(result);
      for (const operation of operationsIn(result)) {
        const operand = operation.args[operation.position];
        if (!operand || operand.value !== undefined) continue;
        append(edges, operand, { ...operation, step: undefined, result });
        pending.push(operand);
      }
    }
  };
  const add = (operand: Term, edge: Edge): void => {
    if (operand.value !== undefined) return;
    append(edges, operand, edge);
    link(operand);
  };
  for (const step of run.steps) {
    if (step.kind === "assign" || step.kind === "call") continue;
    const args = operandsOf(step);
    const name = step.kind === "builtin" ? step.name : step.kind;
    const result = step.kind === "builtin" && isPure(name) ? step.result : undefined;
    args.forEach((operand, position) => {
      add(operand, { step, name, args, position, result });
    });
    if (step.kind !== "exit" || !step.visit) continue;
    for (const variable of survey(step.visit.body).assigned) {
      const [operand, output] = [step.variables.get(variable), step.visit.block?.references.get(variable)];
      if (operand && output) add(operand, { step, name, args: [operand], position: 0, result: undefined, output });
    }
  }
  return edges;
});

const copyOf = (operand: Term): Operation => ({ name: "copy", args: [operand], position: 0 });

function operationsIn({ operator, origin, inputs, linear, type }: Term): Operation[] {
  switch (operator) {
    case "symbol":
      if (origin?.kind === "narrowed" && type?.kind !== "bool" && type)
        return [{ name: "and", args: [origin.clean, constant(significantBits(type))], position: 0 }];
      return origin?.kind === "merged" || origin?.kind === "narrowed" ? inputs.map(copyOf) : [];
    case "select":
      return inputs.map((input, position) =>
        position === 0 ? { name: "select", args: inputs, position } : copyOf(input),
      );
    case "sum":
      return linear.parts.map(({ atom, factor }) => ({
        name: linear.parts.length === 1 && linear.constant === 0n ? "mul" : "add",
        args: [atom, constant(wrap(factor))],
        position: 0,
      }));
    default:
      return inputs.map((_, position) => ({ name: operator, args: inputs, position }));
  }
}
