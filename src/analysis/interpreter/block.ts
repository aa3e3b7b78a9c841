import type { AssemblyBlock } from "../../solidity/model.js";
import type { Block } from "../../yul/ast.js";
import { builtin } from "../../yul/builtins.js";
import { lowWord } from "../memory/load.js";
import { isInMemory } from "../memory/objects.js";
import { excuseSurplus } from "../memory/surplus.js";
import { tick } from "../memory/write.js";
import { survey } from "../survey.js";
import type { Term } from "../values/term.js";
import { doubtsOf } from "./doubts.js";
import { handBack } from "./hand-back.js";
import { BudgetExhausted, type Machine } from "./machine.js";
import { reopenObjects } from "./reopen.js";
import { forgetEverything } from "./solidity/effects.js";
import { asObject } from "./solidity/values.js";
import type { State } from "./state.js";
import { unknown } from "./symbols.js";
import { YulInterpreter } from "./yul/interpreter.js";
import { keyOf, readReference } from "./yul/references.js";

/** The steps that a block may take. It grows with the block, so that only repetition can use it up. */
export const budgetFor = (body: Block): number => 20_000 + 20 * survey(body).nodes;

/** Runs an assembly block, checks what it leaves for Solidity, and hands a sound state back. */
export function runBlock(machine: Machine, state: State, block: AssemblyBlock): State[] {
  const { body } = block;
  if (!body) return [giveUp(state, block)];
  for (const { variable } of block.references.values()) {
    const value = state.variables.get(variable);
    if (value && isInMemory(variable.type)) state.variables.set(variable, asObject(variable, value));
  }
  reopenObjects(state, block);
  const visit = { block, body, pointer: lowWord(state.memory, 0x40), time: tick() };
  const { budget, openLoops, steps } = machine;
  const nesting = openLoops.length;
  machine.visit = visit;
  state.memory = state.memory.opened(visit.time);
  const enter = machine.record(state, block.span, { kind: "enter", variables: variablesOf(machine, state, block) });
  const [entry, first] = [state.fork(), steps.length];
  machine.budget = machine.work + budgetFor(body);
  try {
    const ends = new YulInterpreter(machine, visit).run(state);
    const doubts = doubtsOf(steps.slice(first));
    for (const end of ends) {
      const exit = machine.record(end, block.span, { kind: "exit", variables: variablesOf(machine, end, block) });
      handBack(end, { block, visit, exit, entry, doubts });
    }
    excuseSurplus(steps.slice(first), { pointer: visit.pointer, reserved: entry.reserved });
    // What kept every path from returning may have been a guess as well.
    return ends.length === 0 && doubts.values && !endsInHalt(body) ? [giveUp(entry, block)] : ends;
  } catch (error) {
    if (!(error instanceof BudgetExhausted)) throw error;
    // The steps of a loop that was not solved rest on a guess.
    machine.rewind(openLoops.splice(nesting)[0] ?? steps.length);
    enter.breaches = [{ kind: "budget", span: block.span, certain: false }];
    machine.limits.set(block.span, { kind: "budget", span: block.span });
    return [giveUp(entry, block)];
  } finally {
    machine.visit = undefined;
    machine.budget = budget;
  }
}

function endsInHalt({ statements }: Block): boolean {
  const last = statements.at(-1);
  return last?.kind === "call" && builtin(last.callee.name)?.halts === true;
}

function variablesOf(machine: Machine, state: State, block: AssemblyBlock): Map<string, Term> {
  return new Map(
    [...block.references].map(([name, reference]) => [name, readReference(machine, state, name, reference)]),
  );
}

function giveUp(state: State, block: AssemblyBlock): State {
  state.known = state.known.possiblyTested([...state.variables.values()]);
  for (const [name, reference] of block.references) {
    const key = keyOf(reference);
    const value = state.variables.get(key);
    if (value && (!block.body || survey(block.body).assigned.has(name)))
      state.variables.set(key, unknown(name, [value]));
  }
  state.memory = state.memory.opened(Infinity);
  forgetEverything(state);
  return state;
}
