import { storageRead } from "../../solidity/effects.js";
import type { AssemblyBlock, Variable } from "../../solidity/model.js";
import type { Block } from "../../yul/ast.js";
import type { Breach } from "../memory/breach.js";
import { freePointerBreach, lengthBreaches, zeroSlotBreach } from "../memory/exit.js";
import { loadAt, lowWord } from "../memory/load.js";
import { isInMemory, MEMORY_LIMIT, MemoryObject, strideOf } from "../memory/objects.js";
import { isObjectOf, type Reference, referenceFault } from "../memory/reference.js";
import { excuseSurplus } from "../memory/surplus.js";
import { tick } from "../memory/write.js";
import { survey } from "../survey.js";
import { findBefore, type Step, type Visit } from "../trace.js";
import { minus, negate, shift } from "../values/linear.js";
import type { Term } from "../values/term.js";
import { BudgetExhausted, type Machine } from "./machine.js";
import { forget, forgetEverything } from "./solidity/effects.js";
import { asObject } from "./solidity/values.js";
import type { State } from "./state.js";
import { newFreePointer, unknown } from "./symbols.js";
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
    const isSound = steps.slice(first).every(({ breaches }) => breaches.every(isHarmless));
    for (const end of ends) leave(machine, end, block, visit, isSound);
    excuseSurplus(steps.slice(first), { pointer: visit.pointer, reserved: entry.reserved });
    return ends;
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

const isHarmless = (breach: Breach): boolean => breach.kind === "access" && breach.access.mode === "read";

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

function leave(machine: Machine, state: State, block: AssemblyBlock, visit: Visit, isSound: boolean): void {
  const step: Step = machine.record(state, block.span, { kind: "exit", variables: variablesOf(machine, state, block) });
  const pointerBreach = freePointerBreach(state, visit, block.span);
  const zeroBreach = zeroSlotBreach(state, block.span);
  const breaches = [pointerBreach, zeroBreach, ...lengthBreaches(state, visit, block.span)].filter(
    (breach) => breach !== undefined,
  );

  const created = new Map<Variable, Term | undefined>();
  const references: Reference[] = [];
  for (const name of survey(visit.body).assigned) {
    const variable = block.references.get(name)?.variable;
    const value = variable && state.variables.get(variable);
    if (!variable || !value || !isInMemory(variable.type) || isObjectOf(variable.type, value)) continue;
    const fault = referenceFault(variable.type, value, state, visit, state.reserved, references);
    references.push({ type: variable.type, value });
    const assignment =
      fault && findBefore(step, (earlier) => earlier.kind === "assign" && earlier.target.name === name);
    if (fault) breaches.push({ kind: "reference", span: assignment?.span ?? block.span, variable, value, ...fault });
    created.set(variable, !fault && strideOf(variable.type) ? loadAt(state.memory, value, state.known) : undefined);
  }
  step.breaches = breaches;

  // The next block is judged by itself: it may assume that this one kept its side of the contract.
  const pointer = lowWord(state.memory, 0x40, state.known);
  if (pointerBreach && !(pointerBreach.kind === "free-pointer" && pointerBreach.tooFar)) {
    state.memory = state.memory.withFreePointer(newFreePointer());
    state.reserved = [];
  } else if (pointer !== visit.pointer) {
    const range = { start: state.known.integer(visit.pointer), end: state.known.integer(pointer), since: visit.time };
    state.reserved = [...state.reserved.slice(-3), range];
    state.known = state.known.presuming(shift(negate(range.end), MEMORY_LIMIT));
    state.memory = state.memory.withFreePointer(pointer);
  }
  // Memory that has become an object is reached only through it from now on, so that its length stays watched.
  for (const { value } of references)
    state.reserved = state.reserved.filter(({ end }) => state.known.proves(minus(state.known.integer(value), end)));
  if (zeroBreach) state.memory = state.memory.withZeroSlot();
  state.memory = state.memory.opened(Infinity);
  // A write at an address that was not proved may have hit scratch space too.
  if (!isSound) forget(state, storageRead);
  if (!isSound || breaches.length > 0) state.memory = state.memory.afterBarrier();
  for (const [variable, length] of created) {
    const inputs = [state.variables.get(variable) ?? pointer];
    state.variables.set(variable, new MemoryObject(variable.name, variable.type, { length, inputs }).address);
  }
}
