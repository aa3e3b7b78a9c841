import { anything, none } from "../../../solidity/effects.js";
import type { Effects, Type } from "../../../solidity/model.js";
import { lowWord } from "../../memory/load.js";
import { overwrite } from "../../memory/low.js";
import { MemoryObject, type ObjectTraits } from "../../memory/objects.js";
import { FREE, LOW, placeOf, writeOf } from "../../memory/write.js";
import type { Step } from "../../trace.js";
import { minus } from "../../values/linear.js";
import { constant, type Term, ZERO } from "../../values/term.js";
import type { State } from "../state.js";
import { newFreePointer, unknownReturndata } from "../symbols.js";

/** What compiled code does to a state. */

const SCRATCH_SIZE = constant(0x40n);
const ALL_MEMORY = constant(1n << 254n);

function useScratch(state: State, step?: Step): void {
  const write = writeOf(placeOf(state.known, ZERO, SCRATCH_SIZE, LOW), { kind: "solidity" }, step);
  state.memory = state.memory.withCells(overwrite(state.memory.cells, write, 0, 0x40));
}

/** After code with these effects may have run, or may not. */
export function forget(state: State, effects: Effects): void {
  if (effects !== none) applyEffects(state, undefined, effects);
}

/** After code of which nothing is known, save that it keeps to the memory model. */
export function forgetEverything(state: State): void {
  forget(state, anything);
}

export interface NewObject extends ObjectTraits {
  readonly name: string;
  readonly type: Type;
}

/** Applies a step's effects. Gives the address of the object that it allocates, if one is described. */
export function applyEffects(
  state: State,
  step: Step | undefined,
  effects: Effects,
  created?: NewObject,
): Term | undefined {
  const floor = lowWord(state.memory, 0x40);
  if (effects.usesScratch) useScratch(state, step);
  if (effects.usesFreeMemory || effects.allocates) {
    state.memory = state.memory.after(
      writeOf(placeOf(state.known, floor, ALL_MEMORY, FREE), { kind: "solidity" }, step),
    );
  }
  if (effects.writesObjects) {
    state.memory = state.memory.afterBarrier();
    // Unseen code may make an object of reserved memory. It can find the address in memory or storage, or work it out.
    state.reserved = [];
  }
  if (effects.calls) {
    state.world = new Map();
    state.returndata = unknownReturndata();
  }
  const object = created && new MemoryObject(created.name, created.type, created);
  if (object?.fresh) object.address.laws = [minus(object.address.linear, floor.integer)];
  if (effects.allocates) {
    // Unseen assembly may have given memory back.
    const pointer =
      effects.writesObjects || !step
        ? newFreePointer()
        : newFreePointer({ floor, span: step.span, ...(object && { object }) });
    state.memory = state.memory.withFreePointer(pointer);
  }
  return object?.address;
}
