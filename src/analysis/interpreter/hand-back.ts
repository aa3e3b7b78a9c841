import { storageRead } from "../../solidity/effects.js";
import type { AssemblyBlock, Variable } from "../../solidity/model.js";
import { isDeadAfter, isStoredThrough } from "../liveness.js";
import type { Breach } from "../memory/breach.js";
import { freePointerBreach, lengthBreaches, zeroSlotBreach } from "../memory/exit.js";
import { loadAt, lowWord } from "../memory/load.js";
import { type Home, isInMemory, MEMORY_LIMIT, MemoryObject, strideOf } from "../memory/objects.js";
import { isObjectOf, isShorterView, type Reference, referenceFault } from "../memory/reference.js";
import { survey } from "../survey.js";
import { findBefore, type Step, type Visit } from "../trace.js";
import { testsSince } from "../values/knowledge.js";
import { minus, negate, shift } from "../values/linear.js";
import type { Doubts } from "./doubts.js";
import { forget } from "./solidity/effects.js";
import type { State } from "./state.js";
import { newFreePointer, unknown, unknownReturndata } from "./symbols.js";
import { keyOf } from "./yul/references.js";

/** One path's way out of a block. */
export interface Ending {
  readonly block: AssemblyBlock;
  readonly visit: Visit;
  readonly exit: Step;
  readonly entry: State;
  readonly doubts: Doubts;
}

/** A memory variable that the block has set to something other than an existing object. */
interface Made extends Reference {
  readonly variable: Variable;
  readonly breach: Breach | undefined;
}

/**
 * Checks what a block leaves for Solidity, and makes the state a sound one. The next block is judged by itself: it may
 * assume that this one kept its side of the contract.
 */
export function handBack(state: State, ending: Ending): void {
  const { block, visit, exit, doubts } = ending;
  const pointerBreach = freePointerBreach(state, visit, block.span);
  const zeroBreach = zeroSlotBreach(state, block.span);
  const made = madeBy(state, ending);
  exit.breaches = [
    pointerBreach,
    zeroBreach,
    ...lengthBreaches(state, visit, block.span),
    ...made.map(({ breach }) => breach),
  ].filter((breach) => breach !== undefined);
  const lengths = made.map(({ type, value, breach }) =>
    !breach && !doubts.heap && strideOf(type) ? loadAt(state.memory, value, state.known) : undefined,
  );

  const isLost = pointerBreach && !(pointerBreach.kind === "free-pointer" && pointerBreach.tooFar);
  if (isLost || doubts.lowMemory || doubts.values) {
    state.memory = state.memory.withFreePointer(newFreePointer());
    state.reserved = [];
  } else reserve(state, visit);
  const home = homeOf(made, state, ending);
  // Memory that has become an object is reached only through it from now on, so that its length stays watched.
  for (const { value } of made)
    state.reserved = state.reserved.filter(({ end }) => state.known.proves(minus(state.known.integer(value), end)));

  if (zeroBreach) state.memory = state.memory.withZeroSlot();
  state.memory = state.memory.opened(Infinity);
  if (doubts.values) forgetResults(state, ending);
  if (doubts.lowMemory || doubts.values) forget(state, storageRead);
  const spoilsObjects = exit.breaches.some(({ kind }) => kind === "length" || kind === "reference");
  if (doubts.heap || doubts.values || spoilsObjects) state.memory = state.memory.afterBarrier();
  made.forEach(({ variable, value }, index) => {
    const traits = { length: doubts.values ? undefined : lengths[index], inputs: [value], home };
    state.variables.set(variable, new MemoryObject(variable.name, variable.type, traits).address);
  });
}

function madeBy(state: State, { block, visit, exit }: Ending): Made[] {
  const made: Made[] = [];
  for (const name of survey(visit.body).assigned) {
    const variable = block.references.get(name)?.variable;
    const value = variable && state.variables.get(variable);
    if (!variable || !value || !isInMemory(variable.type)) continue;
    const isSpoilt = isShorterView(variable.type, value) && isStoredThrough(block.owner, variable);
    if ((isObjectOf(variable.type, value) && !isSpoilt) || isDeadAfter(block, variable)) continue;
    const fault = isSpoilt
      ? ({ cause: "overlap", certain: false } as const)
      : referenceFault(variable.type, value, state, visit, state.reserved, made);
    const assignment = fault && findBefore(exit, (step) => step.kind === "assign" && step.target.name === name);
    const span = assignment?.span ?? block.span;
    const breach = fault && ({ kind: "reference", span, variable, value, ...fault } as const);
    made.push({ variable, type: variable.type, value, breach });
  }
  return made;
}

function reserve(state: State, visit: Visit): void {
  const pointer = lowWord(state.memory, 0x40, state.known);
  if (pointer === visit.pointer) return;
  const range = { start: state.known.integer(visit.pointer), end: state.known.integer(pointer), since: visit.time };
  state.reserved = [...state.reserved.slice(-3), range];
  state.known = state.known.presuming(shift(negate(range.end), MEMORY_LIMIT));
  state.memory = state.memory.withFreePointer(pointer);
}

function homeOf([only, other]: readonly Made[], { known, reserved }: State, ending: Ending): Home | undefined {
  const { exit, doubts } = ending;
  if (!only || other || exit.breaches.length > 0 || doubts.heap || doubts.values) return undefined;
  const start = known.integer(only.value);
  const reservation = reserved.find(
    (range) => known.proves(minus(start, range.start)) && known.proves(shift(minus(range.end, start), -1n)),
  );
  return reservation && { address: only.value, reservation, exit };
}

/** All that the block gave and learned becomes unknown, though what it came from stays in sight. */
function forgetResults(state: State, { block, visit, entry }: Ending): void {
  const { assigned, changesWorld } = survey(visit.body);
  for (const [name, reference] of block.references) {
    const value = assigned.has(name) && state.variables.get(keyOf(reference));
    if (value) state.variables.set(keyOf(reference), unknown(name, [value]));
  }
  state.known = entry.known.possiblyTested(testsSince(state.known, entry.known).map(({ term }) => term));
  if (changesWorld) state.world = new Map();
  if (state.returndata !== entry.returndata || changesWorld) state.returndata = unknownReturndata([state.returndata]);
}
